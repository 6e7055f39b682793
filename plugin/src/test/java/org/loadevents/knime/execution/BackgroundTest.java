package org.loadevents.knime.execution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.loadevents.engine.work.Work;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BackgroundTest {
    private final CompletableFuture<String> endless = new CompletableFuture<>();

    @AfterEach
    void endTheStep() {
        endless.complete("done");
    }

    @Test
    void cancelDoesNotWaitForAStepThatNeverChecks() {
        Work cancelled = Work.observed(1, fraction -> {}, () -> true);

        assertThatThrownBy(() -> Background.await(cancelled, endless::join)).isInstanceOf(CancellationException.class);
    }

    @Test
    void interruptCancelsAndStaysSet() {
        Thread.currentThread().interrupt();

        assertThatThrownBy(() -> Background.await(Work.quiet(), endless::join))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void resultOrFailureOfTheStepComesBackAsItIs() {
        var failure = new IllegalArgumentException();
        var error = new StackOverflowError();

        assertThat(Background.await(Work.quiet(), () -> "events")).isEqualTo("events");
        assertThatThrownBy(() -> Background.await(Work.quiet(), () -> {
                    throw failure;
                }))
                .isSameAs(failure);
        assertThatThrownBy(() -> Background.await(Work.quiet(), () -> {
                    throw error;
                }))
                .isSameAs(error);
    }
}
