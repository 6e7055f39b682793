package org.loadevents.spark;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A standalone Spark master and two workers of one core and 1 GB, each a process that listens on the loopback only. */
final class LoopbackCluster implements AutoCloseable {
    private static final String HOST = "127.0.0.1";
    private static final Path MODULE = Path.of(System.getProperty("project.dir"), "spark");
    private static final Duration PATIENCE = Duration.ofMinutes(10);

    private final Path folder;
    private final String master;
    private final List<Process> processes = new ArrayList<>();
    private final List<Process> workers = new ArrayList<>();

    /** @param folder takes the installation, and a log for each process */
    LoopbackCluster(Path folder) throws IOException, InterruptedException {
        this.folder = folder;
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
        // Workers start executors from an installation, which is a folder of jars and a file named RELEASE.
        Path jars = Files.createDirectories(folder.resolve("jars"));
        for (String jar :
                Files.readString(MODULE.resolve("target/spark.classpath")).split(File.pathSeparator)) {
            Files.createSymbolicLink(jars.resolve(Path.of(jar).getFileName()), Path.of(jar));
        }
        Files.createFile(folder.resolve("RELEASE"));
        String port = String.valueOf(freePort());
        master = "spark://" + HOST + ":" + port;
        Process started = start(
                "master", "org.apache.spark.deploy.master.Master", "--host", HOST, "--port", port, "--webui-port", "0");
        await(started, "master", "I have been elected leader");
        for (String name : List.of("worker-1", "worker-2")) {
            Process worker = start(
                    name,
                    "org.apache.spark.deploy.worker.Worker",
                    "--host",
                    HOST,
                    "--webui-port",
                    "0",
                    "--cores",
                    "1",
                    "--memory",
                    "1g",
                    "--work-dir",
                    folder.resolve(name).toString(),
                    master);
            workers.add(worker);
            await(worker, name, "Successfully registered with master");
        }
    }

    /** Starts the built jar as {@code spark-submit} does. Its log has the name "driver". */
    Process submit(List<String> settings, String... arguments) throws IOException {
        List<String> words = new ArrayList<>(List.of("--master", master, "--executor-memory", "1g"));
        List<String> all = new ArrayList<>(settings);
        all.addAll(List.of("spark.driver.host=" + HOST, "spark.driver.bindAddress=" + HOST, "spark.ui.enabled=false"));
        all.forEach(setting -> words.addAll(List.of("--conf", setting)));
        words.add(MODULE.resolve("target/load-events-spark.jar").toString());
        words.addAll(List.of(arguments));
        return start("driver", "org.apache.spark.deploy.SparkSubmit", words.toArray(String[]::new));
    }

    /** Kills one of this cluster's executors with no warning, as a power cut would. */
    void killExecutor(String id) {
        workers.stream()
                .flatMap(Process::children)
                .filter(child -> arguments(child).contains("--executor-id " + id + " "))
                .findFirst()
                .orElseThrow()
                .destroyForcibly();
    }

    String log(String name) throws IOException {
        return new String(Files.readAllBytes(folder.resolve(name + ".log")), StandardCharsets.UTF_8);
    }

    /** Waits until a process has logged something. */
    MatchResult await(Process process, String name, String pattern) throws IOException, InterruptedException {
        Instant limit = Instant.now().plus(PATIENCE);
        while (process.isAlive() && Instant.now().isBefore(limit)) {
            Matcher found = Pattern.compile(pattern).matcher(log(name));
            if (found.find()) {
                return found.toMatchResult();
            }
            Thread.sleep(50);
        }
        throw new IllegalStateException("\"" + pattern + "\" did not appear in " + folder.resolve(name + ".log"));
    }

    @Override
    public synchronized void close() {
        for (Process process : processes) {
            List<ProcessHandle> children = process.descendants().toList();
            process.destroyForcibly().onExit().join();
            children.forEach(ProcessHandle::destroyForcibly);
        }
        processes.clear();
    }

    private synchronized Process start(String name, String mainClass, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + MODULE.resolve("java.options"),
                "-Xmx1g",
                "-XX:TieredStopAtLevel=1",
                "-Dspark.master.rest.enabled=false",
                "-cp",
                folder.resolve("jars") + "/*",
                mainClass));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(name + ".log").toFile());
        builder.environment().put("SPARK_HOME", folder.toString());
        builder.environment().put("SPARK_SCALA_VERSION", "2.13");
        builder.environment().put("SPARK_LOCAL_IP", HOST);
        builder.environment().put("SPARK_LOCAL_DIRS", folder.resolve("local").toString());
        Process process = builder.start();
        processes.add(process);
        return process;
    }

    private static String arguments(ProcessHandle process) {
        return process.info().commandLine().orElse("");
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getByName(HOST))) {
            return socket.getLocalPort();
        }
    }
}
