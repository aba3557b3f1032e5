package dev.buslint.export.page;

import dev.buslint.export.timeline.Lane;
import dev.buslint.export.timeline.Mark;
import dev.buslint.export.timeline.SeriesPoint;
import dev.buslint.export.timeline.Timeline;
import dev.buslint.export.timeline.TimelineWriter;
import dev.buslint.export.timeline.WordBits;
import dev.buslint.model.CaptureResult;
import dev.buslint.model.Display;
import dev.buslint.model.Event;
import dev.buslint.model.Violation;
import dev.buslint.picture.DisplayPicture;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes the page: its markup, the packed data, and last the script. What is too much is only known at the end. */
public final class PageWriter implements TimelineWriter {
    private static final long REMEMBERED_BYTES = 4 << 20;
    private static final int BYTES_PER_ENTRY = 200;
    private static final String DATA_PLACE = "{{data}}";

    private final Timeline timeline;
    private final OutputStream out;
    private final String template;
    private final String script;
    private final PageJson json;
    private final Records records;
    private final PageLimits limits;
    private final PageEdges edges;
    private final PageMarks marks;
    private final PagePlots plots;
    private final ColourFrames frames;
    private final Highlights highlights = new Highlights();

    /** The numbers of recent notes, so that what recurs is stored once. */
    private final Map<Content, Integer> notes = new HashMap<>();

    private long rememberedBytes;
    private long pictures;

    private record Content(
            Mark.Tone tone, List<String> labels, @Nullable Object detail) {
        static Content of(Mark mark) {
            Object detail = mark.subject();
            if (mark.subject() instanceof Mark.Found found) {
                Violation violation = found.violation();
                detail = violation == null
                        ? found.finding().device()
                        : List.of(violation.device(), violation.from(), violation.to());
            }
            return new Content(mark.tone(), mark.labels(), detail);
        }
    }

    public PageWriter(Timeline timeline, OutputStream out) throws IOException {
        this(timeline, out, PageLimits.BROWSER);
    }

    PageWriter(Timeline timeline, OutputStream out, PageLimits limits) throws IOException {
        this.limits = limits;
        edges = new PageEdges(timeline, limits.edges());
        marks = new PageMarks(timeline);
        plots = new PagePlots(timeline, limits.points());
        this.timeline = timeline;
        this.out = out;
        template = PageSource.read("page.html");
        script = PageSource.script();
        json = new PageJson(timeline);
        write(template.substring(0, template.indexOf(DATA_PLACE))
                .replace("{{hash}}", sha256(script))
                .replace("<!-- style -->", "<style>\n" + PageSource.read("page.css") + "</style>"));
        records = new Records(out, timeline.lanes().size());
        frames = new ColourFrames(timeline, json, records, marks);
    }

    @Override
    public void levels(long tick, long state, int changed) throws IOException {
        edges.add(tick, state, changed);
    }

    @Override
    public void event(Event event) throws IOException {
        if (timeline.overlaps(event.start(), event.end()) && highlights.add(event)) {
            marks.addChange();
        }
    }

    @Override
    public void reading(SeriesPoint point) throws IOException {
        plots.add(point);
    }

    @Override
    public void mark(Mark mark) throws IOException {
        mark(mark, DisplayPicture::of);
    }

    @Override
    public void bits(Lane lane, WordBits bits) throws IOException {
        for (int bit = 0; bit < bits.size(); bit++) {
            if (!marks.knowsLevel(bits.level(bit))) {
                marks.describeLevel(bits.level(bit), json.note(bits.mark(lane, bit)));
            }
        }
        marks.addBits(lane, bits);
    }

    void mark(Mark mark, Function<Display, DisplayPicture> draw) throws IOException {
        if (rememberedBytes > REMEMBERED_BYTES) {
            notes.clear();
            marks.forgetNotes();
            rememberedBytes = 0;
        }
        if (ColourFrames.takes(mark)) {
            frames.add(mark);
            return;
        }
        Content content = Content.of(mark);
        Integer number = notes.get(content);
        if (mark.subject() instanceof Mark.Shown shown) {
            if (number != null) {
                marks.addWritten(mark, number);
            } else if (hasRoomForPicture()) {
                addPicture(mark, shown.display(), draw.apply(shown.display()));
            }
        } else if (number != null) {
            marks.addRecurring(mark, number);
        } else {
            byte[] note = json.note(mark);
            remember(content, marks.add(mark, note), note);
        }
    }

    /** Past their share of the page, ever fewer pictures are kept, so that the rest of the capture still has some. */
    private boolean hasRoomForPicture() {
        long halvings = Math.max(0, records.size() - limits.bytes()) / (limits.bytes() / 64);
        return pictures++ % (1L << Math.min(halvings, Integer.SIZE)) == 0;
    }

    /** A picture can refer to the one before by its number, so it is written at once. */
    private void addPicture(Mark mark, Display display, DisplayPicture picture) throws IOException {
        byte[] note = json.note(mark, display, picture, records.nextNote());
        int number = records.note(note);
        marks.addWritten(mark, number);
        // A pixel display's note is far smaller than the display, which remembering it would keep in memory.
        if (!picture.isScreen()) {
            remember(Content.of(mark), number, note);
        }
    }

    private void remember(Content content, int number, byte[] note) {
        rememberedBytes += BYTES_PER_ENTRY + note.length;
        notes.put(content, number);
    }

    /** The summary is the last note. All of a capture's text is thus in Base64, where none can turn into markup. */
    @Override
    public void finish(CaptureResult result, long end) throws IOException {
        frames.finish();
        boolean whole = edges.busesFit() && marks.size() <= limits.bytes();
        List<Highlights.Stretch> places = highlights.places(result, edges.rareEdges());
        Gaps gaps = edges.write(records, places, whole);
        Gaps folded =
                whole ? Gaps.NONE : timeline.lines().isEmpty() ? Gaps.between(places, timeline.start(), end) : gaps;
        MarkFolder folder = new MarkFolder(timeline, records, folded, limits.bytes());
        marks.write(folder);
        boolean thinnedPlots = plots.write(records);
        PageJson.LeftOut leftOut = new PageJson.LeftOut(gaps, !whole, folder.eventsLeftOut(), thinnedPlots);
        records.note(json.summary(result, end, plots.plots(), leftOut));
        records.finish();
        write(template.substring(template.indexOf(DATA_PLACE) + DATA_PLACE.length())
                .replace("<!-- script -->", "<script type=\"module\">" + script + "</script>"));
    }

    @Override
    public void close() throws IOException {
        records.close();
        edges.close();
        marks.close();
        plots.close();
    }

    private void write(String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }

    private static String sha256(String text) {
        try {
            return Base64.getEncoder()
                    .encodeToString(MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException required) {
            throw new IllegalStateException(required);
        }
    }
}
