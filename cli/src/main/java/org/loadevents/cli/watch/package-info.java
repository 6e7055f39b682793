/** Follows a recording that is still being written: a growing file or a pipe in, and events out as they are found. */
package org.loadevents.cli.watch;
