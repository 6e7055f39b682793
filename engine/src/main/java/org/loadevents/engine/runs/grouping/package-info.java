/** Step 5: the remaining runs, sorted into machines by likeness. Internal to the engine. */
package org.loadevents.engine.runs.grouping;
