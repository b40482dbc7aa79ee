"""A line's picks in pyGIMLi's unified data format, in metres and seconds."""

import numpy as np

from hodograph.survey.line import SurveyLine


def sgt_file(line: SurveyLine) -> bytes:
    """The picks that are not excluded. The format has no phases, so pass first arrivals alone.

    Errors are written if any is known; a pick without one then gets the median of the others. A repeated shot
    gets a point of its own, which keeps it apart.
    """
    line = line[line.used]
    x, elevation = np.r_[line.shot_x, line.receiver_x], np.r_[line.shot_elevation, line.receiver_elevation]
    _, first, place = np.unique(
        np.c_[line.shot_x, line.shot_elevation], return_index=True, return_inverse=True, axis=0
    )
    repeat = np.r_[line.shot - line.shot[first][place.ravel()], np.zeros(len(line))]
    stations = np.c_[(1000 * np.c_[x, elevation]).round(6) + 0.0, repeat]
    points, index = np.unique(stations, axis=0, return_inverse=True)
    stated = line.error[line.error > 0]
    columns = [line.t, *([np.where(line.error > 0, line.error, np.median(stated))] if len(stated) else [])]
    picks = zip(*(index.reshape(2, -1) + 1).tolist(), np.transpose(columns).tolist(), strict=True)
    lines = [
        f"{len(points)} # shot/geophone points",
        "#x y",
        *(f"{along:.12g} {up:.12g}" for along, up, _ in points.tolist()),
        f"{len(line)} # measurements",
        "#s g t" + " err" * bool(len(stated)),
        *(
            " ".join([str(shot), str(receiver), *(f"{v:.10g}" for v in values)])
            for shot, receiver, values in picks
        ),
    ]
    return "\n".join([*lines, ""]).encode("ascii")
