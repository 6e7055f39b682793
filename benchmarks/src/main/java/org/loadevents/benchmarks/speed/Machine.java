package org.loadevents.benchmarks.speed;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;

/** Describes the machine that the figures come from. */
final class Machine {
    private Machine() {}

    static String description() {
        long bytes =
                ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
        return String.format(
                Locale.ROOT,
                "%s, %d cores, %.0f GB, %s, %s %s, %s",
                processor(),
                Runtime.getRuntime().availableProcessors(),
                bytes / 1e9,
                System.getProperty("os.name"),
                System.getProperty("java.vm.name"),
                System.getProperty("java.version"),
                awk());
    }

    private static String processor() {
        String architecture = System.getProperty("os.arch");
        try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
            return lines.filter(line -> line.startsWith("model name"))
                    .map(line -> line.substring(line.indexOf(':') + 1).strip())
                    .findFirst()
                    .orElse(architecture);
        } catch (IOException e) {
            return architecture;
        }
    }

    /** Versions of awk differ severalfold in speed. */
    private static String awk() {
        Program.Exit exit = Program.of("awk", "-W", "version").attempt();
        return exit.output()
                .lines()
                .findFirst()
                .filter(line -> exit.code() == 0)
                .orElse("the system's awk");
    }
}
