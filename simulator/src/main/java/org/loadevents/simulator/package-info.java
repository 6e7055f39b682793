/** A seeded household whose true events and runs are known, for tests, benchmarks and the sample. */
package org.loadevents.simulator;
