/** What the nodes and the command line share: from a user's columns and rows to signals, and from events to rows. */
package org.loadevents.tables;
