package dev.buslint.edge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.buslint.capture.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class ReadAheadTest {
    private static final ReadSummary SUMMARY = new ReadSummary(0, 99);

    private final List<Long> received = new ArrayList<>();

    /** Hands over one reused batch again and again, as readers do, until the sink has had enough. */
    private static void send(EdgeSink sink, long batches) {
        EdgeBatch batch = new EdgeBatch();
        batch.size = 1;
        for (batch.ticks[0] = 0; batch.ticks[0] < batches && sink.accept(batch); ) {
            batch.ticks[0]++;
        }
    }

    private static @Nullable ReadSummary runAhead(EdgesAhead.Source source, EdgeSink sink) throws InputException {
        ReadAhead<EdgeBatch> ahead = new EdgesAhead(source, sink);
        return ahead.run(true);
    }

    private boolean receive(EdgeBatch batch) {
        return received.add(batch.ticks[0]);
    }

    @Test
    void everyBatchArrivesInOrderOnTheCallersThread() throws InputException {
        Thread caller = Thread.currentThread();
        ReadSummary summary = runAhead(
                sink -> {
                    assertThat(Thread.currentThread()).isNotSameAs(caller);
                    send(sink, 500);
                    return SUMMARY;
                },
                batch -> {
                    assertThat(Thread.currentThread()).isSameAs(caller);
                    return receive(batch);
                });

        assertThat(summary).isSameAs(SUMMARY);
        assertThat(received).hasSize(500).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void withNoFreeCoreTheCallerReadsTheSameBatches() throws InputException {
        Thread caller = Thread.currentThread();
        ReadAhead<EdgeBatch> ahead = new EdgesAhead(
                sink -> {
                    assertThat(Thread.currentThread()).isSameAs(caller);
                    send(sink, 500);
                    return SUMMARY;
                },
                this::receive);

        assertThat(ahead.run(false)).isSameAs(SUMMARY);
        assertThat(received).hasSize(500).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void aFaultInTheFileComesAfterTheRowsBeforeIt() {
        InputException fault = new InputException("the file is cut", "Copy it again.");
        assertThatThrownBy(() -> runAhead(
                        sink -> {
                            send(sink, 3);
                            throw fault;
                        },
                        this::receive))
                .isSameAs(fault);
        assertThat(received).containsExactly(0L, 1L, 2L);
    }

    @Test
    void aSinkThatThrowsStopsAnEndlessReader() throws InterruptedException {
        CountDownLatch stopped = new CountDownLatch(1);
        RuntimeException full = new IllegalStateException("the disk is full");
        assertThatThrownBy(() -> runAhead(
                        sink -> {
                            send(sink, Long.MAX_VALUE);
                            stopped.countDown();
                            return SUMMARY;
                        },
                        batch -> {
                            throw full;
                        }))
                .isSameAs(full);
        assertThat(stopped.await(1, TimeUnit.MINUTES)).isTrue();
    }
}
