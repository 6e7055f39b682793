/** Step 3: the machines that switch on and off by themselves all day, as fridges do. Internal to the engine. */
package org.loadevents.engine.runs.rhythm;
