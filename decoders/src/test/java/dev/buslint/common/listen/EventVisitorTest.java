package dev.buslint.common.listen;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.model.Event;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EventVisitorTest {
    @Test
    void hasAMethodForEveryTypeOfEvent() {
        assertThat(Stream.of(EventVisitor.class.getMethods())
                        .filter(method -> !method.isDefault())
                        .<Class<?>>map(method -> method.getParameterTypes()[0]))
                .containsExactlyInAnyOrder(Event.class.getPermittedSubclasses());
    }
}
