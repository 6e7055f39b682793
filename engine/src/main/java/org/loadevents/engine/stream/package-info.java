/** The whole method on a signal of any length: samples go in, in chunks, and finished events come out. */
package org.loadevents.engine.stream;
