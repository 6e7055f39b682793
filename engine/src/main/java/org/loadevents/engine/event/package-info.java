/** The values that go from stage to stage. */
package org.loadevents.engine.event;
