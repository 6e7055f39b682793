/** Tests of the zipped update site, with the installer that KNIME uses. */
package org.loadevents.site;
