"""Words for what the reader of SEG-Y reports."""

from hodograph_app.text.i18n import mark

TEXTS = {
    "segy_not_segy": mark("{file} is not a SEG-Y file, or is cut short: it has no valid file header."),
    "segy_no_library": mark(
        "{file} cannot be shown: SEG-Y needs the library segyio, which is not installed here. Everything "
        "else works without it. To get it, install Hodograph with Python 3.11 to 3.14; on Windows it needs "
        "an Intel or AMD processor."
    ),
    "segy_damaged": mark(
        "The size of {file} does not agree with its headers. It is cut short, has no traces, or has traces "
        "of different lengths."
    ),
    "segy_sample_format": mark(
        "{file} has sample format {code}, which cannot be read. Convert it to IEEE or IBM floating point."
    ),
    "segy_extensions_unread": mark(
        "The traces have the extra headers of SEG-Y revision 2. Offsets and times were taken from the "
        "standard ones."
    ),
    "segy_extensions_vary": mark(
        "{file} has the extra trace headers of SEG-Y revision 2, and its size does not fit the same number "
        "on every trace. If it is whole, save it without them, or as revision 1."
    ),
    "segy_time_scalar": mark(
        "Bytes 215–216 of the trace headers hold {scalar}, which this file’s revision of SEG-Y does not "
        "allow as a scalar of times. The recording delay was taken as plain milliseconds."
    ),
    "segy_no_interval": mark("The headers of {file} give no sample interval."),
    "segy_no_offsets": mark(
        "{file} gives no usable offsets. {reason} Type the first offset and the spacing of the traces."
    ),
    "segy_offsets_empty": mark("Its offset field and its coordinates are empty or the same on every trace."),
    "segy_offsets_absurd": mark(
        "Its headers give offsets of up to {offset:length} for a record of {length:time}."
    ),
    "segy_from_coordinates": mark(
        "The offset field is not usable, so offsets were computed from the source and receiver coordinates."
    ),
    "segy_offset_units": mark(
        "The offset field is {ratio:.0f} times the distance between source and receiver, so the coordinates"
        " were used."
    ),
    "segy_offsets_disagree": mark(
        "The offset field was used, but it differs from the distance between source and receiver by a "
        "factor of {ratio:.3g}."
    ),
    "segy_several_records": mark(
        "The file holds {count} field [record|records]. All their traces are drawn together."
    ),
    "segy_bad_samples": mark(
        "{count} [sample that is not a number is|samples that are not numbers are] drawn as zero."
    ),
}
