"""Two worked examples. `tests/window/test_tutorials.py` follows them, and checks the numbers they quote."""

from hodograph_app.help.blocks import Picture, Sample, Topic
from hodograph_app.text.i18n import mark

_PROFILE, _LINE = "01-regional-profile.hodo", "17-line.hodo"

_SHEET_STEPS = (
    mark(
        "This sheet has the 83 field picks of a regional profile, from figure 5 of the paper on INV1 "
        "(Burmin et al., 2014). Each of its three waves has a pair of columns."
    ),
    Sample("regional-profile.xlsx"),
    mark(
        "1. Save the file, open it in Excel, and copy all the cells with their headers. If you have no "
        "Excel, click “Copy its cells”."
    ),
    mark(
        "2. In the main window, choose File → New and press Ctrl+V. Each pair of columns becomes a branch "
        "with its own colour. Press Start (F5), unless Live has already drawn the model."
    ),
    Picture(_PROFILE, "table"),
    mark(
        "3. Judge the fit in the Overview tab. The lines should run through the picks, and the residuals "
        "should scatter evenly about zero. Here they do, with an RMS of about 1 s."
    ),
    Picture(_PROFILE, "overview"),
    mark(
        "4. Open the Layers tab. The velocities are about 3.5, 3.95 and 4.5 km/s, and the boundaries lie "
        "near 5 and 31 km. The verdict above the plots is only fair, and the first message says why: the "
        "upper boundary is poorly fixed. Always quote a depth with its ± or its range."
    ),
    mark(
        "Such velocities are too low for P waves at these depths, so a banner asks whether these are S "
        "waves. Your answer is saved with the project, and the question is not asked again."
    ),
    mark(
        "5. Press Save report. Type a title and your name, choose the language and PDF, press OK and name "
        "the file. The report has the verdict, the layers, the pictures and the method. To keep the work "
        "itself, press Save."
    ),
    Picture(_PROFILE, "report"),
)
_LINE_STEPS = (
    mark(
        "This table has the first arrivals of 11 shots along a 120 m line. Each row gives the position of "
        "the shot, that of the receiver, the time and the two elevations. The picks are synthetic, so the "
        "answer is known: bedrock lies 8 m deep, with a buried channel at 72 m along the line."
    ),
    Sample("site-line.csv"),
    mark(
        "1. Save the file, press Open in the main window and choose it. If you have unsaved work, you are "
        "asked about it. A preview shows what each column is taken for: press OK. The next one plots the "
        "picks: leave “All shots” chosen, and press OK."
    ),
    mark(
        "2. The Section tab opens. Press Start (F5) if Live is off. In a few seconds you see the curves, "
        "the residuals and the section, with the channel in it. The section is blank where no ray passes."
    ),
    Picture(_LINE, "section"),
    mark(
        "3. Read the messages. The shot at 36 m is 3 ms late, which is allowed for, and two bad picks are "
        "left out. Click the message about a pick to see its cell; with your own data, check it against the "
        "record. Alt+Home shows all the shots again."
    ),
    mark(
        "4. Click the channel to see V(z) there. Then press Checkerboard test: where its cells do not come "
        "back, the section cannot show bodies of their size. Here the deepest cells are smeared, so trust "
        "the channel's place more than the shape of its floor. Press the button again to return."
    ),
    mark(
        "5. Open the Mean curve tab for one V(z) of the whole line. It is only fair, because the channel "
        "differs from it. To describe only a stretch, drag the blue handles that the window shows at the "
        "ends of the small section."
    ),
    Picture(_LINE, "mean"),
    mark(
        "6. With either tab in view, press Save report, choose the language and PDF, press OK and name the "
        "file. File → Export also saves the section for Excel and Surfer."
    ),
)

SHEET_TUTORIAL = Topic(mark("Tutorial: from Excel to a report"), _SHEET_STEPS)
LINE_TUTORIAL = Topic(mark("Tutorial: from a line's picks to a section"), _LINE_STEPS)
