/** Step 6: the kind of each machine, and the reason for it. Internal to the engine. */
package org.loadevents.engine.runs.naming;
