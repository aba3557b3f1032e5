package dev.buslint.export.page;

import static dev.buslint.json.JsonParts.array;
import static dev.buslint.json.JsonParts.object;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.buslint.capture.Channel;
import dev.buslint.capture.Time;
import dev.buslint.common.wording.English;
import dev.buslint.export.timeline.Lane;
import dev.buslint.export.timeline.Mark;
import dev.buslint.export.timeline.OtherChannels;
import dev.buslint.export.timeline.Timeline;
import dev.buslint.json.JsonParts;
import dev.buslint.model.Bus;
import dev.buslint.model.CaptureResult;
import dev.buslint.model.DeviceState;
import dev.buslint.model.Display;
import dev.buslint.model.Finding;
import dev.buslint.model.FindingGroup;
import dev.buslint.model.Setup;
import dev.buslint.model.TimingRow;
import dev.buslint.model.Verdict;
import dev.buslint.model.Violation;
import dev.buslint.output.Printable;
import dev.buslint.output.ValueText;
import dev.buslint.output.Version;
import dev.buslint.picture.DisplayPicture;
import dev.buslint.picture.DisplayWords;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The JSON that the page's script reads. {@code data.js} declares the same shapes. */
final class PageJson {
    private final Timeline timeline;
    private final Setup setup;
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final JsonGenerator json;

    /** By lane. */
    private final Map<Integer, PictureJson> pictures = new HashMap<>();

    /**
     * What a page lacks of a long capture.
     *
     * @param folded whether the events in the gaps are folded
     * @param events how many have lost their text
     * @param points whether plots keep only the extremes of neighbouring readings
     */
    record LeftOut(Gaps gaps, boolean folded, long events, boolean points) {}

    PageJson(Timeline timeline) throws IOException {
        this.timeline = timeline;
        setup = timeline.setup();
        json = JsonParts.generator(bytes);
        json.setRootValueSeparator(null);
    }

    /** All of a mark but its place. */
    byte[] note(Mark mark) throws IOException {
        open(mark);
        if (mark.subject() instanceof Mark.Found found) {
            Finding finding = found.finding();
            text("rule", finding.rule());
            text("device", Objects.toString(finding.device(), ""));
            text("remedy", finding.remedy());
            Violation violation = found.violation();
            if (violation != null) {
                json.writeNumberField("from", setup.lines().indexOf(violation.from()));
                json.writeNumberField("to", setup.lines().indexOf(violation.to()));
                json.writeNumberField(
                        "limit",
                        ticks(violation
                                .limit()
                                .time()
                                .times(violation.interval().periods())));
                json.writeNumberField("uncertainty", ticks(violation.interval().uncertainty()));
                text("source", violation.limit().source());
            }
        }
        return take();
    }

    /** The same for a mark that shows a display. Takes the number that the note will have, and no picture for one that is left out. */
    byte[] note(Mark mark, Display display, @Nullable DisplayPicture picture, int number) throws IOException {
        open(mark);
        object(json, "display", display.drawn(), shown -> {
            text("mode", shown.mode().label());
            String assumption = DisplayWords.assumption(List.of(display));
            texts(
                    "details",
                    Stream.concat(shown.details().stream(), Stream.ofNullable(assumption))
                            .toList());
            pictures.computeIfAbsent(mark.lane().index(), lane -> new PictureJson(json))
                    .write(picture, number);
        });
        return take();
    }

    private void open(Mark mark) throws IOException {
        json.writeStartObject();
        text("tone", mark.tone().label());
        texts("labels", mark.labels());
    }

    private double ticks(Time time) {
        return time.seconds() / setup.header().tick().seconds();
    }

    /** Everything about the capture but its edges and marks. */
    byte[] summary(CaptureResult result, long end, List<PagePlots.Plot> plots, LeftOut leftOut) throws IOException {
        json.writeStartObject();
        text("title", timeline.title());
        text("version", Version.NUMBER);
        text("verdict", result.verdict().label());
        text("counts", result.summary());
        text("resolution", ValueText.resolution(setup.header().resolution()));
        json.writeBooleanField("timed", !result.timing().isEmpty());
        json.writeBooleanField("partial", timeline.start() > result.start() || end < result.end());
        json.writeNumberField("tick", setup.header().tick().seconds());
        json.writeNumberField("sample", ticks(setup.header().resolution().period()));
        json.writeNumberField("origin", timeline.start());
        json.writeNumberField("length", end - timeline.start());
        texts("remarks", remarks(result));
        texts("lines", timeline.lines().stream().map(Channel::name).toList());
        OtherChannels others = timeline.others();
        json.writeNumberField("unasked", others.asked() ? 0 : others.channels().size());
        array(json, "plots", plots, this::plot);
        object(json, "leftOut", leftOut, this::leftOut);
        array(json, "lanes", timeline.lanes(), this::lane);
        array(json, "buses", setup.buses(), this::bus);
        array(json, "devices", setup.devices(), this::device);
        array(
                json,
                "waivers",
                result.findings().stream()
                        .filter(group -> group.waiver() != null)
                        .toList(),
                this::waiver);
        return take();
    }

    private List<String> remarks(CaptureResult result) {
        List<String> remarks = new ArrayList<>(setup.choices());
        remarks.addAll(result.notes());
        for (TimingRow row : result.timing()) {
            if (row.verdict() == Verdict.INCONCLUSIVE) {
                remarks.add(row.device() + " " + row.limit().name() + " is inconclusive: " + row.note());
            }
        }
        int unread = setup.header().channels().size() - timeline.lines().size();
        if (unread > 0 && !timeline.lines().isEmpty()) {
            remarks.add("The page lacks " + English.count(unread, "channel")
                    + " of the capture. Name them with --channels.");
        }
        return remarks;
    }

    private void plot(PagePlots.Plot plot) throws IOException {
        text("group", plot.series.device());
        text("name", plot.series.name());
        text("unit", plot.series.unit());
        json.writeNumberField("readings", plot.readings);
        json.writeNumberField("changes", plot.changes);
    }

    private void leftOut(LeftOut leftOut) throws IOException {
        json.writeNumberField("lines", leftOut.gaps().lines());
        array(json, "gaps", leftOut.gaps().stretches(), gap -> {
            json.writeNumberField("start", gap.start() - timeline.start());
            json.writeNumberField("end", gap.end() - timeline.start());
        });
        json.writeBooleanField("folded", leftOut.folded());
        json.writeNumberField("events", leftOut.events());
        json.writeBooleanField("points", leftOut.points());
    }

    private void lane(Lane lane) throws IOException {
        text("kind", lane.kind().label());
        text("group", lane.group());
        text("name", lane.name());
    }

    private void bus(Bus bus) throws IOException {
        text("name", bus.name());
        object(json, "lines", bus.lines(), lines -> {
            for (Map.Entry<String, Channel> role : lines.entrySet()) {
                json.writeNumberField(role.getKey(), setup.lines().indexOf(role.getValue()));
            }
        });
    }

    private void device(DeviceState device) throws IOException {
        text("name", device.name());
        text("chain", device.group());
        text("bus", device.bus());
        text("description", device.description());
        List<DeviceState> chain = setup.devices().stream()
                .filter(other -> other.group().equals(device.group()))
                .toList();
        json.writeNumberField("place", DisplayPicture.leftToRight(chain).indexOf(device));
        texts(
                "addresses",
                device.registers().stream()
                        .map(DeviceState.RegisterValue::addressLabel)
                        .toList());
    }

    private void waiver(FindingGroup group) throws IOException {
        text("rule", group.first().rule());
        text("device", Objects.toString(group.first().device(), ""));
        text("tone", group.first().label());
        text("reason", Objects.toString(group.waiver()));
    }

    private void text(String field, String text) throws IOException {
        json.writeStringField(field, Printable.of(text));
    }

    private void texts(String field, List<String> texts) throws IOException {
        json.writeArrayFieldStart(field);
        for (String text : texts) {
            json.writeString(Printable.of(text));
        }
        json.writeEndArray();
    }

    private byte[] take() throws IOException {
        json.writeEndObject();
        json.flush();
        byte[] taken = bytes.toByteArray();
        bytes.reset();
        return taken;
    }
}
