/** How long it takes. */
package org.loadevents.benchmarks.speed;
