"""The guide's pages: paragraphs, pictures and tables, as marked English texts."""

from hodograph_app.help.blocks import Picture, Table, Topic
from hodograph_app.help.tutorials import LINE_TUTORIAL, SHEET_TUTORIAL
from hodograph_app.text.i18n import mark

_FIRST_STEPS = (
    mark(
        "1. In Excel, give each branch of the travel-time curve a pair of columns: the distance X, then the "
        "time T. Put the shallowest wave on the left. Headers, columns of unequal length and decimal commas "
        "do no harm."
    ),
    mark(
        "2. Copy the cells and press Ctrl+V here. For reflections, first click “Reflected waves” to open "
        "their table. If you work in metres and milliseconds, first choose them under View → Units."
    ),
    Picture("01-regional-profile.hodo", "table"),
    mark(
        "3. Press Start (F5). While Live is ticked, every edit computes the model again by itself. Press "
        "Parameters if the source is not at X = 0 on the surface, or if the times are reduced."
    ),
    mark("4. Read the verdict above the plots and the messages under them, and press Save picture."),
)
_FIT = (
    Picture("04-noisy-crust.hodo", "overview"),
    mark(
        "Markers are your picks and lines are times computed through the model. The residuals under them "
        "should scatter evenly about zero, and the RMS should be near your picking error. A trend in the "
        "residuals means a wrong break between branches, or rock that changes along the profile."
    ),
    mark(
        "Picks to the left of the source are drawn as outlines; if the two sides part, the boundaries dip. "
        "If the picks miss zero time at the source, the trigger may have been off: accept the offer to find "
        "the time shift, or type it in Parameters."
    ),
    mark(
        "The reduction velocity on the toolbar changes only the picture: a wave of that velocity is drawn "
        "level. The wheel zooms, a drag pans, and a right click offers more."
    ),
    mark(
        "A good fit does not prove the model. At the shaded depths no ray turns, and the velocity there is "
        "inferred. A thin or slow layer may leave no trace in first arrivals."
    ),
)
_BRANCHES = (
    mark(
        "A branch is one smooth wave; each kink or jump in the curve starts a new one. The apparent velocity "
        "must rise from branch to branch. If you paste all your first arrivals as one pair of columns, clear "
        "kinks are split for you, and a banner lets you undo that. To place the breaks yourself, press Find "
        "branches (F6), adjust the proposed breaks and accept them."
    ),
    Picture("16-blunders.hodo", "smoothing"),
    mark(
        "Click a pick on a plot to find it in the table, or drag it to move it. Shift+drag selects many; a "
        "right click then excludes them or moves them to another branch. Ctrl+Z undoes any step."
    ),
    mark(
        "Blunders are ringed and listed. Robust fit down-weights them. Smoothing is chosen from the picks' "
        "scatter; the slider under the plots makes it weaker or stronger."
    ),
    mark(
        "The arrow in a curve's title makes it a branch or the reflection from a layer's base, and a P or an "
        "S wave. With both waves, the Velocity and Layers tabs add Vs, Vp/Vs, Poisson's ratio and, on a "
        "site, Vs30."
    ),
)
_LAYERS = (
    mark(
        "For “three uniform layers”, choose 3 under Layers, below the plot, and tick Uniform. The list "
        "shows how well each number of layers fits. Drag a dashed line on the plot to move a break."
    ),
    mark(
        "What a borehole tells you goes under Known facts in the Layers tab: a layer's velocity or the "
        "depth of its base, as a value or a range. The model obeys it and the band narrows. A message says "
        "if the picks disagree."
    ),
    mark(
        "To leave out far picks in one step, right-click the plot at that offset and choose “Leave out "
        "farther picks”."
    ),
)
_CERTAINTY = (
    mark(
        "A line above the plots gives the verdict: good, fair or poor, and why. Under the plots stand the "
        "weightiest messages, each with what to do. Click one to go to its cells; the last row unfolds the "
        "rest."
    ),
    mark(
        "A moment after each result comes the band that holds 90 % of the models that fit, and every number "
        "is rounded to its error. The band covers the picks' errors, other layerings, and lateral change "
        "that one shot cannot see. In Parameters you can state that change, or switch it off. Grey dashes "
        "mark a velocity that the picks do not fix."
    ),
    Picture("01-regional-profile.hodo", "velocity"),
    mark(
        "Pin (F8) keeps a result on the plots while you try something else. Run → Forward modelling draws "
        "the curves of layers that you type. Run → Recovery test shows how much of a known model your "
        "offsets and noise give back."
    ),
)
_SURVEYS = (
    mark(
        "Parameters (F4) sets up a buried source, known upper layers, a sea floor, a spherical Earth and "
        "waveguides. They can be combined, and the Examples menu has one of each."
    ),
    Picture("07-waveguide.hodo", "overview"),
    mark(
        "A waveguide, a layer slower than the one above it, breaks the curve and delays the next branch. "
        "Refracted waves alone do not fix its thickness, so two models are drawn. Reflections from its roof "
        "and floor settle the matter."
    ),
    mark(
        "One curve cannot tell a dip from a velocity. With shots at both ends of the line, use Tools → "
        "Dipping refractor. The Tools menu also has ring tomography and time-field derivatives; each tool "
        "has an Example button, and its work is saved with the project."
    ),
)
_LINE = (
    mark(
        "One shot cannot tell a dip from a change of velocity; a line of shots can. Open a file of several "
        "shots, or paste a table of shot, receiver and time. To paste shot by shot, choose Edit → Shots → "
        "Add a shot before each. X is then the receiver’s position on the line. Elevations are in the same "
        "menu."
    ),
    mark(
        "The list above the tables shows all the shots, or one. A shot is edited and inverted as any single "
        "curve is. Keep the same wave in the same pair of columns for every shot, or paste all first "
        "arrivals into the first pair."
    ),
    Picture("17-line.hodo", "section"),
    mark(
        "The Section tab (Ctrl+L) is fitted to the first arrivals of all the shots. It is blank where no ray "
        "passes. In the map of residuals, a stripe across is a bad shot and an upright one a bad receiver. "
        "Click a pick and press Del to exclude it. Click the section for V(z) there."
    ),
    mark(
        "Before you interpret a feature, move the smoothing slider and see whether it stays. Then run the "
        "checkerboard test: where the cells do not come back, the section cannot show bodies of their size."
    ),
    mark(
        "The Mean curve tab gives one V(z) with its band, from all the shots and the reflections too. "
        "Drag the blue handles to limit it to a stretch of the line. File → Export saves the section for "
        "Excel, Surfer and ParaView, and the picks for pyGIMLi."
    ),
)
_FILES = (
    mark(
        "Open reads projects (.hodo), INV1 input (.inv), workbooks (.xlsx, .xls, .ods), text tables and "
        "pick files (.sgt, .vs, tx.in). Add appends another file's curves. Save always writes a project, and "
        "never changes a file that you imported. After a crash, the next start offers your unsaved work."
    ),
    mark(
        "Save report (Ctrl+Shift+R) writes an illustrated report as PDF or for Word, in any of the three "
        "languages. Save picture writes PNG, TIFF, PDF or SVG, in colour or in black and white, with your "
        "own titles and legend."
    ),
    mark(
        "File → Export writes a workbook, the report, INV1's files, or the model for TauP and NonLinLoc. The "
        "View menu puts a SEG-Y record section under the picks, or a reference curve beside the model."
    ),
    Table(
        (
            (mark("Keys"), mark("What they do")),
            ("F5, Shift+F5", mark("Start and stop the calculation")),
            ("Ctrl+V, Shift+Ins", mark("Paste at the current cell")),
            ("Ctrl+1 … Ctrl+7", mark("Go to a tab")),
            ("Ctrl+8, Ctrl+9, Ctrl+M", mark("Go to the refracted table, the reflected table, the messages")),
            (
                "Alt+PgUp, Alt+PgDown, Alt+Home",
                mark("In a line: the previous shot, the next one, all of them"),
            ),
            ("F10", mark("Open the menus")),
            ("Ctrl+R", mark("Type the reduction velocity")),
            ("Ctrl+E, Ctrl+T", mark("In a table: take picks, or a whole curve, out of the run and back")),
            ("Alt+←, Alt+→", mark("In a table: change the order of the curves")),
            ("Ctrl+←, Ctrl+→", mark("On a plot: go from pick to pick")),
            ("Ctrl+P, Ctrl+Shift+C", mark("Save or copy the picture")),
        )
    ),
)
_INV1_CONTROLS = (
    (mark("Choose the input file"), mark("Open; it reads .INV files as they are")),
    (mark("Add data to the input"), mark("Add, on the toolbar")),
    (mark("Remove the input file"), mark("File → Close; the file stays on the disk")),
    (mark("Process the data"), mark("Start (F5), or Live")),
    (mark("Auxiliary and drawing parameters"), mark("Parameters (F4)")),
    (mark("Save the results as PNG"), mark("Save picture, or File → Save all pictures")),
    (mark("Open the output text file"), mark("The Report tab; File → Export → INV1 result files")),
    (mark("Reduction velocity VF"), mark("Reduction, on the toolbar")),
    (mark("Change the language"), mark("The Language menu, or the globe on the toolbar")),
    (mark("Buttons that choose a plot"), mark("The tabs above the plots")),
    (mark("The plot area"), mark("The right side of the window")),
    (mark("The order of the column pairs"), mark("Right click a curve's heading and move it left or right")),
    (mark("The table of refracted waves"), mark("The upper table")),
    (mark("The table of reflected waves"), mark("The lower table; a tick box takes a curve out of the run")),
)
_INV1_PARAMETERS = (
    (mark("First line"), mark("Survey: title")),
    ("K, NT, NR", mark("Counted from the tables; an empty pair of columns is an empty branch")),
    ("NW, NB", mark("Sea: the sea-floor table")),
    ("VB", mark("Sea: water velocity")),
    ("NL, H, V", mark("Known layers")),
    ("IP", mark("Survey: geometry")),
    ("X0, Z0", mark("Survey: source position and depth")),
    ("XP", mark("Survey: the inflection, which can also be found automatically")),
    ("VR", mark("Survey: the reduction of the times in the tables")),
    ("V0", mark("Inversion: velocity at the surface")),
    ("MET", mark("Inversion: method")),
    ("IR", mark("Inversion: computing the reflections")),
    ("VF", mark("Reduction, on the toolbar")),
    (mark("Drawing scales"), mark("Plots: the ranges, automatic by default")),
    (mark("Background colour"), mark("View → Theme; saved pictures are always on white")),
    ("KK", mark("Open asks which of the file's jobs to take")),
)
_INV1 = (
    mark("The controls are numbered as in figure 4 of the paper on INV1 (Burmin et al., 2014)."),
    Table(
        (
            ("№", "INV1_Win", "Hodograph"),
            *((str(number), *row) for number, row in enumerate(_INV1_CONTROLS, 1)),
        )
    ),
    mark("INV1's parameters are on the tabs of the Parameters dialog."),
    Table((("INV1", "Hodograph"), *_INV1_PARAMETERS)),
)

TOPICS = (
    Topic(mark("First steps"), _FIRST_STEPS),
    SHEET_TUTORIAL,
    LINE_TUTORIAL,
    Topic(mark("Judging the fit"), _FIT),
    Topic(mark("Branches and blunders"), _BRANCHES),
    Topic(mark("Layers and known facts"), _LAYERS),
    Topic(mark("How sure is the model?"), _CERTAINTY),
    Topic(mark("Other surveys"), _SURVEYS),
    Topic(mark("A line of shots"), _LINE),
    Topic(mark("Files and keys"), _FILES),
    Topic(mark("Coming from INV1"), _INV1),
)
