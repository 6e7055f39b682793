/** The detector for a fleet of meters on Apache Spark. Programs start at {@link org.loadevents.spark.Fleet}. */
package org.loadevents.spark;
