package dev.buslint.export.page;

import dev.buslint.capture.InputException;
import dev.buslint.export.timeline.Mark;
import dev.buslint.export.timeline.Timeline;
import dev.buslint.export.timeline.TimelineWriter;
import dev.buslint.model.CaptureResult;
import dev.buslint.model.Display;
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

/** Streams the page: its markup, the packed data as it comes, and last the script. */
public final class PageWriter implements TimelineWriter {
    /** With {@link #MOST_MEGABYTES}: what a browser still opens in a few seconds. */
    private static final int MOST_MILLION_EDGES = 4;

    private static final int MOST_MEGABYTES = 64;
    private static final long REMEMBERED_BYTES = 4 << 20;
    private static final int BYTES_PER_ENTRY = 200;
    private static final String DATA_PLACE = "{{data}}";

    private final Timeline timeline;
    private final OutputStream out;
    private final String template;
    private final String script;
    private final PageJson json;
    private final Records records;

    /** The numbers of recent notes, so that what recurs is stored once. */
    private final Map<Content, Integer> notes = new HashMap<>();

    private long rememberedBytes;
    private long edges;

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
        this.timeline = timeline;
        this.out = out;
        template = PageSource.read("page.html");
        script = PageSource.script();
        json = new PageJson(timeline);
        write(template.substring(0, template.indexOf(DATA_PLACE))
                .replace("{{hash}}", sha256(script))
                .replace("<!-- style -->", "<style>\n" + PageSource.read("page.css") + "</style>"));
        records = new Records(out, timeline.lanes().size());
    }

    @Override
    public void levels(long tick, long state, int changed) throws IOException, InputException {
        edges += tick == timeline.start() ? 0 : Integer.bitCount(changed);
        if (edges > MOST_MILLION_EDGES * 1_000_000L) {
            throw timeline.tooLarge("a page holds " + MOST_MILLION_EDGES + " million edges", tick);
        }
        for (int rest = changed; rest != 0; rest &= rest - 1) {
            int line = Integer.numberOfTrailingZeros(rest);
            records.level(tick - timeline.start(), line, Timeline.level(state, line));
        }
    }

    @Override
    public void mark(Mark mark) throws IOException, InputException {
        mark(mark, DisplayPicture::of);
    }

    void mark(Mark mark, Function<Display, DisplayPicture> pictures) throws IOException, InputException {
        records.mark(
                mark.lane().index(), mark.start() - timeline.start(), mark.end() - mark.start(), note(mark, pictures));
        if (records.size() > MOST_MEGABYTES * 1_000_000L) {
            throw timeline.tooLarge("a page holds " + MOST_MEGABYTES + " MB of annotations", mark.end());
        }
    }

    private int note(Mark mark, Function<Display, DisplayPicture> pictures) throws IOException {
        Content content = Content.of(mark);
        Integer number = notes.get(content);
        if (number != null) {
            return number;
        }
        if (!(mark.subject() instanceof Mark.Shown shown)) {
            return remember(content, json.note(mark));
        }
        DisplayPicture picture = pictures.apply(shown.display());
        byte[] note = json.note(mark, shown.display(), picture, records.nextNote());
        // A pixel display's note is far smaller than the display, which remembering it would keep in memory.
        return picture instanceof DisplayPicture.Dots dots && dots.grid().isPixels()
                ? records.note(note)
                : remember(content, note);
    }

    private int remember(Content content, byte[] note) throws IOException {
        rememberedBytes += BYTES_PER_ENTRY + note.length;
        if (rememberedBytes > REMEMBERED_BYTES) {
            notes.clear();
            rememberedBytes = 0;
        }
        int number = records.note(note);
        notes.put(content, number);
        return number;
    }

    /** The summary is the last note. All of a capture's text is thus in Base64, where none can turn into markup. */
    @Override
    public void finish(CaptureResult result, long end) throws IOException {
        records.note(json.summary(result, end));
        records.finish();
        write(template.substring(template.indexOf(DATA_PLACE) + DATA_PLACE.length())
                .replace("<!-- script -->", "<script type=\"module\">" + script + "</script>"));
    }

    @Override
    public void close() {
        records.close();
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
