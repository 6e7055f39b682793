package org.loadevents.knimetests.inside;

import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.junit.jupiter.engine.JupiterTestEngine;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.ClassSelector;
import org.junit.platform.engine.reporting.ReportEntry;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.loadevents.knimetests.Outcome;
import org.loadevents.knimetests.Outcome.Status;
import org.osgi.framework.FrameworkUtil;

/** Runs the classes of this package whose names match {@code -Dknime.run}, and writes down how each test ended. */
public final class TestApplication implements IApplication, TestExecutionListener {
    private final List<Outcome> outcomes = new ArrayList<>();
    private final StringBuilder reported = new StringBuilder();

    @Override
    public Object start(IApplicationContext context) throws IOException {
        Thread.currentThread().setContextClassLoader(getClass().getClassLoader());
        String pattern = System.getProperty("knime.run");
        LauncherConfig jupiterOnly = LauncherConfig.builder()
                .enableTestEngineAutoRegistration(false)
                .enableTestExecutionListenerAutoRegistration(false)
                .addTestEngines(new JupiterTestEngine())
                .build();
        LauncherFactory.create(jupiterOnly)
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(classesMatching(pattern))
                                .build(),
                        this);
        if (outcomes.isEmpty()) {
            outcomes.add(new Outcome(pattern, Status.FAILED, "no class with tests has such a name"));
        }
        Outcome.write(outcomes, Path.of(System.getProperty("outcomes.file")));
        return EXIT_OK;
    }

    @Override
    public void stop() {
        // The application ends by itself.
    }

    @Override
    public void executionStarted(TestIdentifier test) {
        System.out.println("--- " + nameOf(test));
    }

    @Override
    public void reportingEntryPublished(TestIdentifier test, ReportEntry entry) {
        entry.getKeyValuePairs().values().forEach(text -> reported.append(text).append(System.lineSeparator()));
    }

    @Override
    public void executionSkipped(TestIdentifier test, String reason) {
        outcomes.add(new Outcome(nameOf(test), Status.SKIPPED, reason));
    }

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        Throwable cause = result.getThrowable().orElse(null);
        if (result.getStatus() == TestExecutionResult.Status.ABORTED) {
            executionSkipped(test, cause.getMessage());
        } else if (cause != null) {
            StringWriter trace = new StringWriter();
            cause.printStackTrace(new PrintWriter(trace));
            String ours = trace.toString().replaceAll("\\R\\s+at (org\\.junit|org\\.eclipse|java\\.base).*", "");
            outcomes.add(new Outcome(nameOf(test), Status.FAILED, ours));
        } else if (test.isTest()) {
            outcomes.add(new Outcome(nameOf(test), Status.PASSED, reported.toString()));
        }
        reported.setLength(0);
    }

    private List<ClassSelector> classesMatching(String pattern) {
        String name = getClass().getPackageName();
        var files = FrameworkUtil.getBundle(getClass()).findEntries(name.replace('.', '/'), "*.class", false);
        return Collections.list(files).stream()
                .map(file -> file.getPath().replaceAll(".*/|\\.class$", ""))
                .filter(simpleName -> simpleName.matches(pattern))
                .sorted()
                .map(simpleName -> selectClass(name + "." + simpleName))
                .toList();
    }

    private static String nameOf(TestIdentifier test) {
        if (test.getSource().orElse(null) instanceof MethodSource method) {
            String name = method.getJavaClass().getSimpleName() + "." + method.getMethodName();
            return test.getDisplayName().startsWith(method.getMethodName()) ? name : name + " " + test.getDisplayName();
        }
        return test.getDisplayName();
    }
}
