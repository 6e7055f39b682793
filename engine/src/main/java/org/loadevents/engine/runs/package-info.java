/** From events to answers: what ran, when, and for how much energy. Our own design, not the paper's. */
package org.loadevents.engine.runs;
