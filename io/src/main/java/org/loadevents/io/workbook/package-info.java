/** Excel workbooks to rows of cells. */
package org.loadevents.io.workbook;
