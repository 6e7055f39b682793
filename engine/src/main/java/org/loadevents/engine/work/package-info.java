/** Threads, progress and cancellation. */
package org.loadevents.engine.work;
