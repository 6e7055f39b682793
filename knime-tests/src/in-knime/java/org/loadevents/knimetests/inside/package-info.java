/** JUnit tests that run inside a headless KNIME, and the means to build and run workflows there. */
package org.loadevents.knimetests.inside;
