/** Tests the folder that users download. */
package org.loadevents.release;
