/** The labelled recordings that the benchmarks read or simulate. */
package org.loadevents.benchmarks.data;
