package dev.buslint.chip.description;

/** The registers of a device, to read. */
public interface RegisterView {
    long UNKNOWN = -1;

    /** A device of which nothing is known. */
    RegisterView NOTHING = new RegisterView() {
        @Override
        public long get(Bits bits) {
            return UNKNOWN;
        }
    };

    /** The bits, shifted down, with don't-care bits as 0; {@link #UNKNOWN} unless all that are stored are known. */
    long get(Bits bits);

    default long get(Register register) {
        return get(new Bits(register, null));
    }
}
