/** What the steps hand to one another: runs, uses and machines, counted in samples. Internal to the engine. */
package org.loadevents.engine.runs.loads;
