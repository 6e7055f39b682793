/** How well events and runs are found. */
package org.loadevents.benchmarks.accuracy;
