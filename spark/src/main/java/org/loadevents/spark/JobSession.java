package org.loadevents.spark;

import org.apache.spark.SparkConf;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** The session of the {@code fleet} command: on the cluster that {@code spark-submit} names, or else in this process. */
final class JobSession {
    private static final String LOOPBACK = "127.0.0.1";
    private static final String LOG_SETTINGS = "log4j2.configurationFile";

    private JobSession() {}

    /** Whatever the user has set, with {@code --conf} or as a Java property, stays as it is. */
    static SparkSession start(@Nullable Integer threads) {
        SparkConf conf = new SparkConf()
                .setIfMissing("spark.app.name", "load-events fleet")
                // A folder "meter=007" names the meter 007, not 7.
                .setIfMissing("spark.sql.sources.partitionColumnTypeInference.enabled", "false")
                // pandas writes times in nanoseconds, which Spark otherwise refuses.
                .setIfMissing("spark.sql.legacy.parquet.nanosAsLong", "true")
                .setIfMissing("spark.sql.parquet.outputTimestampType", "TIMESTAMP_MICROS")
                // One table that is done must not look like a whole result.
                .setIfMissing("spark.hadoop.mapreduce.fileoutputcommitter.marksuccessfuljobs", "false");
        if (!conf.contains("spark.master")) {
            conf.setMaster("local[" + (threads == null ? "*" : threads) + "]")
                    .setIfMissing("spark.driver.host", LOOPBACK)
                    .setIfMissing("spark.driver.bindAddress", LOOPBACK)
                    .setIfMissing("spark.ui.enabled", "false")
                    .setIfMissing("spark.ui.showConsoleProgress", System.getProperty("loadevents.terminal", "false"));
        }
        return SparkSession.builder().config(conf).getOrCreate();
    }

    /** Keeps an embedded Spark's log off the terminal. It must be called before any class of Spark is used. */
    static void silenceEmbeddedLog() {
        if (System.getProperty("spark.master") == null && System.getProperty(LOG_SETTINGS) == null) {
            System.setProperty(LOG_SETTINGS, "classpath:org/loadevents/spark/silent-log4j2.properties");
        }
    }
}
