"""Words for what the reader of project files reports."""

from hodograph_app.text.i18n import mark

TEXTS = {
    "saved_work_unusable": mark("The tool’s saved work cannot be read: “{key}” holds an unusable value."),
    "json_syntax": mark(
        "{file} is not valid JSON at line {line}, column {column}. Look there for a missing or extra comma,"
        " bracket or quotation mark."
    ),
    "json_repeated_key": mark("The key “{key}” is given twice in one object. Remove one of them."),
    "json_not_finite": mark("The file holds “{text}”, which is not a usable number."),
    "hodo_not_project": mark(
        "{file} is not a Hodograph project: it is not JSON with the format “hodograph-project”."
    ),
    "hodo_bad_version": mark("{file} needs a “version”, a whole number from 1."),
    "hodo_too_new": mark(
        "{file} has format version {version}, and this program reads up to version {known}. Install a newer"
        " Hodograph."
    ),
    "hodo_in_key": mark("In “{key}”: {problem}"),
    "hodo_not_object": mark("“{key}” must be an object with named keys."),
    "hodo_not_list": mark("“{key}” must be a list."),
    "hodo_not_text": mark("“{key}” must be text in quotation marks."),
    "hodo_not_flag": mark("“{key}” must be true or false."),
    "hodo_not_number": mark("“{key}” must be a number, without quotation marks and smaller than 1e12."),
    "hodo_not_indices": mark("“{key}” must list different whole numbers, from 0 and below {count}."),
    "hodo_bad_stray": mark("Each entry of “{key}” must be a row, a column (0 or 1) and a text."),
    "hodo_misspelt_key": mark(
        "The key “{name}” in “{key}” is unknown and has no effect. Did you mean “{meant}”?"
    ),
    "hodo_unknown_key": mark(
        "The key “{name}” in “{key}” is unknown and has no effect. It may come from a newer Hodograph."
    ),
    "hodo_doubtful_key": mark(
        "The project's key “{key}” is unknown and has no effect. Did you mean “{meant}”?"
    ),
    "hodo_parameter_outside": mark("“{key}” has no effect where it stands. Move it inside “parameters”."),
}
