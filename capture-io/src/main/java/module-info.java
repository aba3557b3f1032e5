/** Reads captures as edges, and tables as transfers. Only the values that describe a capture are public. */
@SuppressWarnings("module") // The modules named after "to" are built later.
module dev.buslint.capture {
    requires static transitive org.jspecify;
    requires com.fasterxml.jackson.core;

    exports dev.buslint.capture;
    exports dev.buslint.edge to
            dev.buslint.decoders,
            dev.buslint.reports;
    exports dev.buslint.transfer to
            dev.buslint.decoders,
            dev.buslint.reports;
    exports dev.buslint.format to
            dev.buslint.decoders,
            dev.buslint.reports;
}
