/** Chooses among overlapping candidates by description length (equations 4 to 6). */
package org.loadevents.engine.mdl;
