/** Checks the built bundle against an installed KNIME, and starts that KNIME for the tests that run inside it. */
package org.loadevents.knimetests;
