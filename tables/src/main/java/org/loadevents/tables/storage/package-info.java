/** Keeps rows and results that may not fit in memory: packed, and in a temporary file once they are many. */
package org.loadevents.tables.storage;
