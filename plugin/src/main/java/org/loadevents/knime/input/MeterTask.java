package org.loadevents.knime.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.work.Work;
import org.loadevents.tables.cleaning.Meter;
import org.loadevents.tables.message.Message;

/** The analysis of one meter: what it may read, and where its warnings go. It stays on one thread. */
public final class MeterTask {
    private final Meter meter;
    private final Work work;
    private final Map<EventInput, List<EventRow>> rows;
    private final List<Message> warnings = new ArrayList<>();

    /** @param rows this meter's rows in each of the node's tables of events */
    public MeterTask(Meter meter, Work work, Map<EventInput, List<EventRow>> rows) {
        this.meter = meter;
        this.work = work;
        this.rows = rows;
    }

    public Meter meter() {
        return meter;
    }

    public Signal signal() {
        return meter.signal();
    }

    public Work work() {
        return work;
    }

    public void warn(Message warning) {
        warnings.add(warning);
    }

    public List<Message> warnings() {
        return List.copyOf(warnings);
    }

    List<EventRow> rowsOf(EventInput input) {
        return rows.getOrDefault(input, List.of());
    }
}
