/** The paper's comparison of its method with two baselines, repeated on our recordings. */
package org.loadevents.benchmarks.baseline;
