/** How the benchmarks print their results. */
package org.loadevents.benchmarks.markdown;
