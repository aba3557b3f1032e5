package dev.buslint.text;

import dev.buslint.common.panel.CharacterPanel;
import dev.buslint.common.panel.DigitPanel;
import dev.buslint.common.panel.Panel;
import dev.buslint.common.panel.PortPanel;
import dev.buslint.common.panel.RasterPanel;
import dev.buslint.model.DeviceState;
import dev.buslint.model.Display;
import dev.buslint.model.DisplayChange;
import dev.buslint.model.Setup;
import dev.buslint.output.ValueText;
import dev.buslint.picture.DisplayPicture;
import dev.buslint.picture.DisplayWords;
import dev.buslint.picture.Refreshes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a list of events says of displays: a line for each change that is news, or else a drawing for each refresh. */
final class DisplayLines {
    private final Page page;
    private final LineStart lines;
    private final int indent;
    private final boolean draws;
    private final Map<String, Member> members = new HashMap<>();
    private final Map<String, Refreshes> chains = new LinkedHashMap<>();
    private final Map<String, Display> lastDisplays = new HashMap<>();
    private final Map<String, String> lastStates = new HashMap<>();
    private final Set<String> assumed = new HashSet<>();

    /** Begins a line with its time and its source. */
    interface LineStart {
        Page begin(long tick, String source);
    }

    private record Member(String chain, int place, Refreshes refreshes) {}

    DisplayLines(Setup setup, Page page, LineStart lines, int indent, boolean draws) {
        this.page = page;
        this.lines = lines;
        this.indent = indent;
        this.draws = draws;
        for (List<DeviceState> chain : DisplayPicture.chains(setup.devices())) {
            List<Display> displays = DisplayPicture.displays(chain);
            Refreshes refreshes = new Refreshes(displays, setup.header().tick());
            for (int place = 0; place < displays.size(); place++) {
                String name = chain.get(place).name();
                String source = chain.size() == 1 ? name : chain.get(0).group();
                members.put(name, new Member(source, place, refreshes));
                chains.put(source, refreshes);
                lastDisplays.put(name, displays.get(place));
                lastStates.put(name, ValueText.display(displays.get(place)));
            }
        }
    }

    boolean hasColour(String device) {
        Display display = lastDisplays.get(device);
        return display != null && display.panel() instanceof RasterPanel raster && raster.hasColour();
    }

    /** Draws the refreshes that are over before an event that starts at this tick. */
    void reach(long tick) {
        if (draws) {
            chains.forEach((name, refreshes) -> {
                if (refreshes.isOverBy(tick)) {
                    draw(name, refreshes);
                }
            });
        }
    }

    /** Draws what is still open. */
    void flush() {
        if (draws) {
            chains.forEach((name, refreshes) -> {
                if (refreshes.isOpen()) {
                    draw(name, refreshes);
                }
            });
        }
    }

    void take(DisplayChange change) {
        Display display = change.display();
        Member member = members.get(change.device());
        if (draws && member != null && !(display.panel() instanceof PortPanel)) {
            if (member.refreshes().isEndedBy(member.place(), change)) {
                draw(member.chain(), member.refreshes());
            }
            member.refreshes().add(member.place(), change);
            return;
        }
        String state = ValueText.display(display);
        String pins = changedPins(lastDisplays.put(change.device(), display), display);
        // A matrix's rows and a port's settings show in the register lines, so these words may be no news.
        boolean isNews = !state.equals(lastStates.put(change.device(), state)) || !pins.isEmpty();
        if (draws || (isNews && !isBlind(display.drawn()))) {
            say(change.end(), change.device(), List.of(display), state + pins);
        }
        if (draws) {
            DisplayArt.draw(display, page, indent);
        }
    }

    private void draw(String name, Refreshes refreshes) {
        List<Display> chain = refreshes.take();
        say(refreshes.end(), name, chain, DisplayWords.state(chain));
        DisplayArt.draw(DisplayPicture.ofChain(chain), page, indent);
    }

    private void say(long tick, String source, List<Display> chain, String words) {
        lines.begin(tick, source).add(Ink.FAINT, chain.get(0).panel() instanceof PortPanel ? "ports " : "shows ");
        if (chain.get(0).panel() instanceof CharacterPanel) {
            // Wrapping would break the lines apart at their blanks.
            page.add(Ink.STRONG, words).end();
        } else {
            page.paragraph(Ink.STRONG, words);
        }
        boolean isNew = false;
        for (Display display : chain) {
            Display.Assumed assumption = display.assumed();
            isNew |= assumption != null && assumed.addAll(assumption.registers());
        }
        if (isNew) {
            page.tab(indent).paragraph(Ink.FAINT, "(" + DisplayWords.assumption(chain) + ")");
        }
    }

    private static String changedPins(@Nullable Display before, Display display) {
        StringBuilder text = new StringBuilder();
        if (display.drawn().panel() instanceof PortPanel now
                && before != null
                && before.drawn().panel() instanceof PortPanel old) {
            for (int i = 0; i < now.ports().size(); i++) {
                PortPanel.Port port = now.ports().get(i);
                if (port.pin() != old.ports().get(i).pin()) {
                    text.append(", ")
                            .append(port.name())
                            .append(' ')
                            .append(port.pin() == null ? "unknown" : port.pinLabel());
                }
            }
        }
        return text.toString();
    }

    /** While neither the mode nor any content is known, a line would only repeat the write before it. */
    private static boolean isBlind(Display display) {
        if (display.panel() instanceof CharacterPanel cells) {
            return cells.shapes().stream().allMatch(shape -> shape == Panel.UNKNOWN);
        }
        boolean blind = display.mode() == Display.Mode.UNKNOWN;
        for (DigitPanel.Digit digit :
                display.panel() instanceof DigitPanel digits ? digits.digits() : List.<DigitPanel.Digit>of()) {
            blind &= !digit.isKnown();
        }
        return blind;
    }
}
