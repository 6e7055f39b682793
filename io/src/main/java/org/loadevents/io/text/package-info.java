/** Text files to rows of cells: bytes, encoding, separator and header. */
package org.loadevents.io.text;
