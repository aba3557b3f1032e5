/** Decodes buses, models chips and checks timing. Only the events and results are public. */
// The module named after "to" is built later, and it uses only the part of each package that it can see.
@SuppressWarnings({"module", "exports"})
module dev.buslint.decoders {
    requires transitive dev.buslint.capture;
    requires com.fasterxml.jackson.core;
    requires com.fasterxml.jackson.dataformat.yaml;
    requires org.yaml.snakeyaml;

    exports dev.buslint.model;
    exports dev.buslint.run.analysis to
            dev.buslint.reports;
    exports dev.buslint.chip.description to
            dev.buslint.reports;
    exports dev.buslint.chip.file to
            dev.buslint.reports;
    exports dev.buslint.bus.detect to
            dev.buslint.reports;
    exports dev.buslint.check.diff to
            dev.buslint.reports;
    exports dev.buslint.common.listen to
            dev.buslint.reports;
    exports dev.buslint.check.policy to
            dev.buslint.reports;
    exports dev.buslint.run.settings to
            dev.buslint.reports;
    exports dev.buslint.bus.spi to
            dev.buslint.reports;
    exports dev.buslint.chip.display to
            dev.buslint.reports;
    exports dev.buslint.common.image to
            dev.buslint.reports;
    exports dev.buslint.common.panel to
            dev.buslint.reports;
    exports dev.buslint.common.wording to
            dev.buslint.reports;
    exports dev.buslint.common.yaml to
            dev.buslint.reports;
}
