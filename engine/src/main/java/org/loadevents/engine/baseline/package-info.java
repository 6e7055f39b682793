/** The two detectors that the paper compares its method with. {@link org.loadevents.engine.baseline.Baseline} runs them. */
package org.loadevents.engine.baseline;
