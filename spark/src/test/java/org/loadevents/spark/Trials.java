package org.loadevents.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.hadoop.fs.FileUtil;
import org.apache.spark.sql.SparkSession;

/** What is too long for the tests, started by {@code spark/trial}. A trial that fails keeps its files and logs. */
final class Trials {
    private Trials() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        JobSession.silenceEmbeddedLog();
        Path folder = Files.createTempDirectory("load-events-trial-");
        System.err.println("Working in " + folder);
        SparkSession spark = JobSession.start(2);
        try {
            switch (arguments[0]) {
                case "cluster" -> ClusterTrials.killAnExecutor(spark, folder);
                case "memory" -> ClusterTrials.analyseALongMeter(spark, folder, sizeIn(arguments, 730));
                case "speed" -> SpeedTrial.run(spark, folder, sizeIn(arguments, 40));
                default -> throw new IllegalArgumentException("There is no trial " + arguments[0] + ".");
            }
        } finally {
            spark.stop();
        }
        FileUtil.fullyDelete(folder.toFile());
    }

    private static int sizeIn(String[] arguments, int usual) {
        return arguments.length > 1 ? Integer.parseInt(arguments[1]) : usual;
    }
}
