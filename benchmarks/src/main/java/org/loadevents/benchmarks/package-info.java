/** The commands that measure the product. */
package org.loadevents.benchmarks;
