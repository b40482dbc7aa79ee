<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="vi" sourcelanguage="en">
  <context>
    <name>engine</name>
    <message>
      <source>km</source>
      <translation>km</translation>
    </message>
    <message>
      <source>m</source>
      <translation>m</translation>
    </message>
    <message>
      <source>cm</source>
      <translation>cm</translation>
    </message>
    <message>
      <source>mm</source>
      <translation>mm</translation>
    </message>
    <message>
      <source>ft</source>
      <translation>ft</translation>
    </message>
    <message>
      <source>yd</source>
      <translation>yd</translation>
    </message>
    <message>
      <source>mi</source>
      <translation>dặm</translation>
    </message>
    <message>
      <source>s</source>
      <translation>s</translation>
    </message>
    <message>
      <source>ms</source>
      <translation>ms</translation>
    </message>
    <message>
      <source>km/s</source>
      <translation>km/s</translation>
    </message>
    <message>
      <source>m/s</source>
      <translation>m/s</translation>
    </message>
    <message>
      <source>ft/s</source>
      <translation>ft/s</translation>
    </message>
    <message>
      <source>Kilometres and seconds</source>
      <translation>Kilômét và giây</translation>
    </message>
    <message>
      <source>Metres and milliseconds</source>
      <translation>Mét và mili giây</translation>
    </message>
    <message>
      <source>Metres and seconds</source>
      <translation>Mét và giây</translation>
    </message>
    <message>
      <source>Kilometres and milliseconds</source>
      <translation>Kilômét và mili giây</translation>
    </message>
    <message>
      <source>Feet and milliseconds</source>
      <translation>Feet và mili giây</translation>
    </message>
    <message>
      <source>Feet and seconds</source>
      <translation>Feet và giây</translation>
    </message>
    <message>
      <source>Branch {number}</source>
      <translation>Nhánh {number}</translation>
    </message>
    <message>
      <source>Base of interlayer {number}</source>
      <translation>Đáy lớp kẹp {number}</translation>
    </message>
    <message>
      <source>Base of layer {number}</source>
      <translation>Đáy lớp {number}</translation>
    </message>
    <message>
      <source>{curve}, row {row}</source>
      <translation>{curve}, hàng {row}</translation>
    </message>
    <message>
      <source>The times grow away from X = {found:position}, but the source is set at {given:position}. If X is the position on the line, move the source there (Parameters, or --source-x); a shot off the end may be nearer than that. If the times are reduced, give their reduction velocity instead.</source>
      <translation>Thời gian tăng dần từ X = {found:position}, nhưng nguồn đang đặt tại {given:position}. Nếu X là vị trí trên tuyến, hãy chuyển nguồn tới đó (Tham số, hoặc --source-x); điểm nổ ngoài tuyến có thể ở gần hơn. Nếu thời gian đã rút gọn, hãy cho vận tốc rút gọn.</translation>
    </message>
    <message>
      <source>The times grow away from X = {found:.7g}°, but the source is set at {given:.7g}°. If X is the position on the line, move the source there (Parameters, or --source-x). If the times are reduced, give their reduction velocity instead.</source>
      <translation>Thời gian tăng dần từ X = {found:.7g}°, nhưng nguồn đang đặt tại {given:.7g}°. Nếu X là vị trí trên tuyến, hãy chuyển nguồn tới đó (Tham số, hoặc --source-x). Nếu thời gian đã rút gọn, hãy cho vận tốc rút gọn.</translation>
    </message>
    <message>
      <source>The times grow away from the end of the spread at X = {end:position}, but the source is set at {given:position}. It seems to stand off that end, as far as {farthest:position} at most: the picks cannot say where. Enter its position (Parameters, or --source-x). If the times are reduced, give their reduction velocity instead.</source>
      <translation>Thời gian tăng dần từ đầu tuyến tại X = {end:position}, nhưng nguồn đang đặt tại {given:position}. Có vẻ nguồn nằm ngoài đầu đó, xa nhất là tới {farthest:position}: các điểm đo không cho biết chính xác. Hãy nhập vị trí nguồn (Tham số, hoặc --source-x). Nếu thời gian đã rút gọn, hãy cho vận tốc rút gọn.</translation>
    </message>
    <message>
      <source>{pick} has a time of 0 away from the source, and was skipped as a trace that was not picked. Correct it or clear it.</source>
      <translation>{pick} có thời gian bằng 0 ở xa nguồn, và đã bị bỏ qua như một đường ghi chưa bắt sóng. Hãy sửa hoặc xóa nó.</translation>
    </message>
    <message numerus="yes">
      <source>{count} more [pick has|picks have] a time of 0, and took no part either. Correct or clear such cells.</source>
      <translation>
        <numerusform>Còn {count} điểm nữa có thời gian bằng 0 và cũng bị bỏ qua. Hãy sửa hoặc xóa các ô đó.</numerusform>
      </translation>
    </message>
    <message>
      <source>{pick} repeats the X and T of an earlier row, and was counted once. If it was pasted twice, clear it.</source>
      <translation>{pick} có X và T trùng với một hàng phía trên nên chỉ được tính một lần. Nếu hàng này bị dán hai lần, hãy xóa đi.</translation>
    </message>
    <message numerus="yes">
      <source>{count} more [row repeats|rows repeat] earlier ones. Each pick counts once.</source>
      <translation>
        <numerusform>Còn {count} hàng nữa bị trùng. Mỗi điểm đọc chỉ được tính một lần.</numerusform>
      </translation>
    </message>
    <message>
      <source>{curve} follows the direct wave through the water, at {velocity:velocity}, out to {offset:length}. That wave never enters the rock, and the water is in the model already. Exclude those picks, or untick the branch.</source>
      <translation>{curve} trùng với sóng trực tiếp truyền trong nước, vận tốc {velocity:velocity}, tới {offset:length}. Sóng này không đi vào đá, và lớp nước đã có trong mô hình. Hãy loại các điểm đó, hoặc bỏ chọn nhánh.</translation>
    </message>
    <message numerus="yes">
      <source>The direct wave through the water ({curve}, {count} [pick|picks]) gives {depth:length} for the instrument's depth and {velocity:velocity} for the water. The model uses {used_depth:length} and {used_velocity:velocity}.</source>
      <translation>
        <numerusform>Sóng trực tiếp trong nước ({curve}, {count} điểm đo) cho độ sâu của trạm là {depth:length} và vận tốc trong nước là {velocity:velocity}. Mô hình dùng {used_depth:length} và {used_velocity:velocity}.</numerusform>
      </translation>
    </message>
    <message>
      <source>The water wave puts the instrument at X = {x:position}, {drift:length} from its listed position. Offsets are measured from there.</source>
      <translation>Theo sóng trong nước, trạm nằm tại X = {x:position}, cách vị trí đã ghi {drift:length}. Khoảng cách thu nổ được tính từ đó.</translation>
    </message>
    <message>
      <source>{curve} is a hyperbola at the speed of sound in water, so it was taken as the water wave of an instrument on a level sea floor at {depth:length}. If that is right, give the sea floor (Parameters, or --seafloor). A reflection from {half:length} under a source at the surface has the same times: if it is one, make it a reflection in its header or with --phases. On land, give a sea floor of zero depth.</source>
      <translation>{curve} là một hypebol có vận tốc âm trong nước, nên được coi là sóng trong nước của một trạm đặt trên đáy biển nằm ngang ở độ sâu {depth:length}. Nếu đúng vậy, hãy nhập đáy biển (Tham số, hoặc --seafloor). Sóng phản xạ từ độ sâu {half:length} với nguồn trên mặt cũng có thời gian như thế: nếu là sóng đó, hãy chuyển thành sóng phản xạ ở tiêu đề cột hoặc bằng --phases. Trên đất liền, hãy nhập đáy biển có độ sâu bằng không.</translation>
    </message>
    <message>
      <source>The water wave puts the instrument at a depth of {depth:length}, but the given {given:length} was used. Check the source depth, the sea floor and the time shift.</source>
      <translation>Theo sóng trong nước, trạm ở độ sâu {depth:length}, nhưng giá trị đã nhập {given:length} được dùng. Hãy kiểm tra độ sâu nguồn, đáy biển và độ dịch thời gian.</translation>
    </message>
    <message>
      <source>The water wave puts the instrument at a depth of {depth:length}, above the given sea floor at {floor:length}, and it was left there. If it stands on the floor, check the sea floor and the time shift.</source>
      <translation>Theo sóng trong nước, trạm ở độ sâu {depth:length}, cao hơn đáy biển đã nhập ({floor:length}), và được giữ ở đó. Nếu trạm đặt trên đáy, hãy kiểm tra đáy biển và độ dịch thời gian.</translation>
    </message>
    <message>
      <source>The water wave travels at {velocity:velocity}, but the given {given:velocity} was used. Clear the water velocity to use the wave's own.</source>
      <translation>Sóng trong nước truyền với vận tốc {velocity:velocity}, nhưng giá trị đã nhập {given:velocity} được dùng. Hãy xóa vận tốc trong nước để dùng vận tốc của chính sóng này.</translation>
    </message>
    <message>
      <source>The water wave puts the instrument at X = {x:position}, {drift:length} from its listed position. It was not moved, since the reduced times or the given depth belong to the listed one. Check the source position.</source>
      <translation>Theo sóng trong nước, trạm nằm tại X = {x:position}, cách vị trí đã ghi {drift:length}. Trạm không được dời, vì thời gian rút gọn hoặc độ sâu đã nhập ứng với vị trí đã ghi. Hãy kiểm tra vị trí nguồn.</translation>
    </message>
    <message>
      <source>Branch 1 would be the water wave of an instrument at a depth of {depth:length}, but the given sea floor is at {floor:length}. So it was taken as the reflection from the base of layer 1. If it is the water wave, check the sea floor and the time shift.</source>
      <translation>Nhánh 1 có thể là sóng trong nước của một trạm ở độ sâu {depth:length}, nhưng đáy biển đã nhập ở {floor:length}. Vì vậy nó được coi là sóng phản xạ từ đáy lớp 1. Nếu đó là sóng trong nước, hãy kiểm tra đáy biển và độ dịch thời gian.</translation>
    </message>
    <message>
      <source>Branch 1 is a hyperbola at the speed of sound in water. The parameters describe land, so it was taken as the reflection from the base of layer 1. If it is a water wave, give the sea floor.</source>
      <translation>Nhánh 1 là một hypebol có vận tốc âm trong nước. Các tham số mô tả đất liền, nên nó được coi là sóng phản xạ từ đáy lớp 1. Nếu đó là sóng trong nước, hãy nhập đáy biển.</translation>
    </message>
    <message>
      <source>{curve} is the direct wave through the water, which gives {depth:length} for the instrument's depth and {velocity:velocity} for the water. It never enters the rock: add the picks of waves that do.</source>
      <translation>{curve} là sóng trực tiếp trong nước, cho độ sâu của trạm là {depth:length} và vận tốc trong nước là {velocity:velocity}. Sóng này không đi vào đá: hãy thêm các điểm đo của những sóng truyền qua đá.</translation>
    </message>
    <message>
      <source>Regional profile, field picks (Burmin et al., 2014)</source>
      <translation>Tuyến khu vực, số liệu thực địa (Burmin và nnk., 2014)</translation>
    </message>
    <message>
      <source>Three layers with reflections (Burmin et al., 2014)</source>
      <translation>Ba lớp có sóng phản xạ (Burmin và nnk., 2014)</translation>
    </message>
    <message>
      <source>Site survey: head waves</source>
      <translation>Khảo sát công trình: sóng đầu</translation>
    </message>
    <message>
      <source>Crust with noisy picks</source>
      <translation>Vỏ Trái Đất với điểm đo có nhiễu</translation>
    </message>
    <message>
      <source>Reflections alone</source>
      <translation>Chỉ có sóng phản xạ</translation>
    </message>
    <message>
      <source>Known upper layers</source>
      <translation>Các lớp phía trên đã biết</translation>
    </message>
    <message>
      <source>Waveguide from a broken curve</source>
      <translation>Lớp vận tốc thấp từ biểu đồ gián đoạn</translation>
    </message>
    <message>
      <source>Waveguide with reflections</source>
      <translation>Lớp vận tốc thấp có sóng phản xạ</translation>
    </message>
    <message>
      <source>Buried source at a known depth</source>
      <translation>Nguồn ở độ sâu đã biết</translation>
    </message>
    <message>
      <source>Buried source at an unknown depth</source>
      <translation>Nguồn ở độ sâu chưa biết</translation>
    </message>
    <message>
      <source>Marine survey over relief</source>
      <translation>Khảo sát biển có địa hình đáy</translation>
    </message>
    <message>
      <source>Mantle on a spherical Earth</source>
      <translation>Manti trên Trái Đất hình cầu</translation>
    </message>
    <message>
      <source>X(p) alone, without refinement</source>
      <translation>Chỉ dùng X(p), không tinh chỉnh</translation>
    </message>
    <message>
      <source>Forward modelling</source>
      <translation>Bài toán thuận</translation>
    </message>
    <message>
      <source>One column of first arrivals</source>
      <translation>Một cột sóng tới đầu tiên</translation>
    </message>
    <message>
      <source>Picks with blunders</source>
      <translation>Điểm đo có sai số thô</translation>
    </message>
    <message>
      <source>A line of shots over a buried channel</source>
      <translation>Tuyến nhiều điểm nổ trên lòng sông cổ</translation>
    </message>
    <message>
      <source>There are no picks to invert. Paste X,T column pairs with at least two different offsets, and tick at least one curve.</source>
      <translation>Không có điểm đo nào để giải ngược. Hãy dán các cặp cột X,T với ít nhất hai khoảng cách khác nhau và đánh dấu ít nhất một đường.</translation>
    </message>
    <message>
      <source>{pick}: no wave can have this offset and the travel time {time:time}. If the times are reduced, give their reduction velocity in Parameters; otherwise correct or exclude the pick.</source>
      <translation>{pick}: không sóng nào có khoảng cách này với thời gian truyền {time:time}. Nếu thời gian đã rút gọn, hãy nhập vận tốc rút gọn trong bảng ở mục Tham số; nếu không, hãy sửa hoặc loại điểm này.</translation>
    </message>
    <message>
      <source>{pick} is {degrees:.0f}° from the source, more than half-way round the Earth. Check whether X is in kilometres or degrees.</source>
      <translation>{pick} cách nguồn {degrees:.0f}°, hơn nửa vòng Trái Đất. Hãy kiểm tra X tính bằng kilômét hay bằng độ.</translation>
    </message>
    <message>
      <source>{curve} was left out: it needs picks at two different offsets at least. Add picks to it, or untick it.</source>
      <translation>{curve} không được dùng: cần có điểm đo ở ít nhất hai khoảng cách khác nhau. Hãy thêm điểm đo hoặc bỏ chọn đường này.</translation>
    </message>
    <message>
      <source>{curve}: the times do not grow with offset. Check the source position, the order of X and T, and whether the times are reduced.</source>
      <translation>{curve}: thời gian không tăng theo khoảng cách. Hãy kiểm tra vị trí nguồn, thứ tự cột X và T, và xem thời gian có bị rút gọn không.</translation>
    </message>
    <message>
      <source>The apparent velocity falls from {above:velocity} ({upper}) to {below:velocity} ({lower}). No layered model gives that. Put the branches in order of rising velocity, move the break between them, or untick one.</source>
      <translation>Vận tốc biểu kiến giảm từ {above:velocity} ({upper}) xuống {below:velocity} ({lower}). Không mô hình phân lớp nào cho kết quả này. Hãy xếp các nhánh theo vận tốc tăng dần, dời điểm chia giữa chúng hoặc bỏ chọn một nhánh.</translation>
    </message>
    <message>
      <source>The apparent velocity does not rise from {above:velocity} ({upper}) to {below:velocity} ({lower}), though scatter or a dip could make that difference. The boundary between them is doubtful; they may be one branch. Try merging them.</source>
      <translation>Vận tốc biểu kiến không tăng từ {above:velocity} ({upper}) sang {below:velocity} ({lower}), dù độ phân tán hoặc độ nghiêng có thể gây ra chênh lệch đó. Ranh giới giữa chúng không chắc chắn; có thể đây là một nhánh. Hãy thử gộp chúng lại.</translation>
    </message>
    <message>
      <source>The reflection “{lower}” reaches an apparent velocity of {below:velocity}, below the {above:velocity} of the refracted wave above it ({upper}). No layered model gives that. Check that the reflection is in the right column, shorten the branch, or untick one of them.</source>
      <translation>Sóng phản xạ “{lower}” có vận tốc biểu kiến xuống tới {below:velocity}, thấp hơn {above:velocity} của sóng khúc xạ phía trên ({upper}). Không mô hình phân lớp nào cho kết quả này. Hãy kiểm tra sóng phản xạ có đúng cột không, rút ngắn nhánh hoặc bỏ chọn một đường.</translation>
    </message>
    <message>
      <source>The reflection “{lower}” ends slightly slower ({below:velocity}) than the refracted wave above it ({upper}, {above:velocity}). The difference is within the picks' scatter. Check the farthest picks of both.</source>
      <translation>Đoạn cuối của sóng phản xạ “{lower}” hơi chậm hơn ({below:velocity}) sóng khúc xạ phía trên ({upper}, {above:velocity}). Chênh lệch nằm trong độ phân tán của điểm đo. Hãy kiểm tra các điểm đo xa nhất của cả hai đường.</translation>
    </message>
    <message>
      <source>{curve} starts at an apparent velocity of {below:velocity}, but the water or the known layers above it reach {above:velocity}. The first branch must lie below them: exclude the picks that travel in them, or correct the layers.</source>
      <translation>{curve} bắt đầu với vận tốc biểu kiến {below:velocity}, nhưng nước hoặc các lớp đã biết phía trên đạt {above:velocity}. Nhánh đầu tiên phải nằm dưới chúng: hãy loại các điểm đo truyền trong đó hoặc sửa các lớp.</translation>
    </message>
    <message>
      <source>{curve} starts at an apparent velocity of {below:velocity}, below the surface velocity {above:velocity}. Lower the surface velocity in Parameters, or clear it.</source>
      <translation>{curve} bắt đầu với vận tốc biểu kiến {below:velocity}, thấp hơn vận tốc tại mặt đất {above:velocity}. Hãy giảm hoặc xóa vận tốc tại mặt đất trong Tham số.</translation>
    </message>
    <message>
      <source>{curve} looks slower ({below:velocity}) than the {above:velocity} given above it. Check the known velocities.</source>
      <translation>{curve} có vẻ chậm hơn ({below:velocity}) so với {above:velocity} đã cho ở phía trên. Hãy kiểm tra các vận tốc đã biết.</translation>
    </message>
    <message>
      <source>The source depth is given as {depth:length}, and an inflection point is set to find it too. Set the depth to zero or clear the inflection.</source>
      <translation>Độ sâu nguồn đã được cho là {depth:length}, đồng thời điểm uốn cũng được đặt để tìm nó. Hãy đặt độ sâu bằng không hoặc xóa điểm uốn.</translation>
    </message>
    <message>
      <source>The source, at {depth:length}, is below the given layers, which end at {base:length}. Extend the layers down to the source, or correct its depth.</source>
      <translation>Nguồn ở độ sâu {depth:length} nằm dưới các lớp đã cho, vốn kết thúc ở {base:length}. Hãy kéo dài các lớp xuống tới nguồn hoặc sửa độ sâu nguồn.</translation>
    </message>
    <message>
      <source>The instrument, at {depth:length}, is under the sea floor, which is {base:length} deep there. Correct its depth or the sea floor, or give the rock between them as known layers.</source>
      <translation>Thiết bị ở độ sâu {depth:length} nằm dưới đáy biển (tại đó sâu {base:length}). Hãy sửa độ sâu thiết bị hoặc đáy biển, hoặc nhập phần đá giữa chúng làm các lớp đã biết.</translation>
    </message>
    <message>
      <source>A depth of {depth:length} is beyond the centre of the Earth. Check the units of the known layers and of the source depth.</source>
      <translation>Độ sâu {depth:length} vượt quá tâm Trái Đất. Hãy kiểm tra đơn vị của các lớp đã biết và độ sâu nguồn.</translation>
    </message>
    <message>
      <source>The layers must be rows of three numbers: thickness, top velocity and bottom velocity.</source>
      <translation>Các lớp phải là những hàng gồm ba số: bề dày, vận tốc ở nóc và vận tốc ở đáy.</translation>
    </message>
    <message>
      <source>An unknown source depth is found from the first refracted branch, which must come before any reflection. Paste that branch, or clear the inflection point.</source>
      <translation>Độ sâu nguồn chưa biết được tìm từ nhánh khúc xạ đầu tiên, nhánh này phải đứng trước mọi sóng phản xạ. Hãy dán nhánh đó hoặc xóa điểm uốn.</translation>
    </message>
    <message>
      <source>No layered model could be fitted to these picks. Check the units, the source position, and that each column pair holds one branch.</source>
      <translation>Không thể khớp mô hình phân lớp nào với các điểm đo này. Hãy kiểm tra đơn vị, vị trí nguồn và bảo đảm mỗi cặp cột chỉ chứa một nhánh.</translation>
    </message>
    <message>
      <source>There are no picks to spare, so a perfect fit proves nothing and the errors cannot be measured. Add more picks.</source>
      <translation>Không có điểm đo dư, nên việc khớp hoàn toàn không chứng tỏ điều gì và không thể đo được sai số. Hãy thêm điểm đo.</translation>
    </message>
    <message>
      <source>{pick} is {miss:time} off its curve and was down-weighted as a blunder. It is left out of the RMS. Check it against the record.</source>
      <translation>{pick} lệch khỏi đường {miss:time} và đã bị giảm trọng số vì là sai số thô. Điểm này không được tính vào RMS. Hãy đối chiếu điểm này với băng ghi.</translation>
    </message>
    <message>
      <source>{pick} looks like a blunder and is bending the model. Correct it, exclude it, or turn on the robust fit.</source>
      <translation>{pick} có vẻ là sai số thô và đang làm lệch mô hình. Hãy sửa, loại điểm này hoặc bật phép khớp bền vững.</translation>
    </message>
    <message numerus="yes">
      <source>{curve}: {count} more [blunder is|blunders are] ringed in the plot. Check [it|them] against the record.</source>
      <translation>
        <numerusform>{curve}: còn {count} sai số thô khác được khoanh trên đồ thị. Hãy đối chiếu chúng với băng ghi.</numerusform>
      </translation>
    </message>
    <message>
      <source>The source lies beyond the sea-floor table. The nearest depth, {depth:length}, is used there. Extend the table in Parameters.</source>
      <translation>Nguồn nằm ngoài bảng đáy biển. Độ sâu gần nhất, {depth:length}, được dùng tại đó. Hãy bổ sung bảng trong Tham số.</translation>
    </message>
    <message numerus="yes">
      <source>{pick}: {count} [pick|picks] of this curve [lies|lie] beyond the sea-floor table, where the floor is taken as level. Extend the table in Parameters.</source>
      <translation>
        <numerusform>{pick}: {count} điểm đo của đường này nằm ngoài bảng đáy biển; đáy biển tại đó được coi là nằm ngang. Hãy bổ sung bảng trong Tham số.</numerusform>
      </translation>
    </message>
    <message>
      <source>{curve}: the two sides of the source differ by about {gap:time}, as a dipping boundary would make them. A one-dimensional model averages the dip away; try Tools → Dipping refractor.</source>
      <translation>{curve}: hai phía của nguồn chênh nhau khoảng {gap:time}, giống như khi ranh giới bị nghiêng. Mô hình một chiều sẽ làm mất độ nghiêng; hãy thử Công cụ → Ranh giới khúc xạ nghiêng.</translation>
    </message>
    <message numerus="yes">
      <source>{curve} has {count} clear [kink,|kinks, the first] near {offset:length}, but is inverted as one smooth layer, which blurs the boundaries. Split it into branches.</source>
      <translation>
        <numerusform>{curve} có {count} điểm gãy rõ, điểm đầu gần {offset:length}, nhưng được giải như một lớp trơn, làm nhòe các ranh giới. Hãy chia nó thành các nhánh.</numerusform>
      </translation>
    </message>
    <message>
      <source>{curve} is inverted as a smooth gradient, but a sharp boundary, with a kink near {offset:length}, fits its picks as well. The picks cannot decide; split the branch to see the other model.</source>
      <translation>{curve} được giải như một gradient trơn, nhưng một ranh giới rõ với điểm gãy gần {offset:length} cũng khớp tốt như vậy. Số liệu không phân định được; hãy chia nhánh để xem mô hình kia.</translation>
    </message>
    <message>
      <source>{curve}: the nearest picks miss zero time at the source by {miss:time}. If the trigger was off, set the time shift. Otherwise the top is slower than any pick shows, or the source is buried or misplaced.</source>
      <translation>{curve}: các điểm đo gần nhất lệch {miss:time} so với thời gian không tại nguồn. Nếu mốc thời gian bị sai, hãy đặt độ dịch thời gian. Nếu không, lớp trên cùng chậm hơn các điểm đo cho thấy, hoặc nguồn bị chôn hay đặt sai vị trí.</translation>
    </message>
    <message>
      <source>{curve}: the picks are {rms:time} off any possible curve, a large part of the times themselves. The model means little. Check that the columns hold one wave from one source.</source>
      <translation>{curve}: các điểm đo lệch {rms:time} so với mọi đường khả dĩ, đáng kể so với chính thời gian truyền. Mô hình ít có ý nghĩa. Hãy kiểm tra các cột chỉ chứa một sóng từ một nguồn.</translation>
    </message>
    <message>
      <source>{curve} has a shape that no single branch can have: its spline misses by {rms:time}, far more than the picks scatter. Look for a time shift, a buried source, a delay that needs a new branch, or lateral change.</source>
      <translation>{curve} có hình dạng không thể là một nhánh đơn: spline lệch {rms:time}, lớn hơn nhiều so với độ phân tán của điểm đo. Hãy xem xét sự dịch thời gian, nguồn ở sâu, độ trễ cần một nhánh mới hoặc biến đổi theo phương ngang.</translation>
    </message>
    <message>
      <source>“{curve}” is not shaped like a reflection from a level boundary: its spline misses by {rms:time}, far more than the picks scatter. Check the source position and the table that it is in.</source>
      <translation>“{curve}” không có dạng sóng phản xạ từ ranh giới nằm ngang: spline lệch {rms:time}, lớn hơn nhiều so với độ phân tán của điểm đo. Hãy kiểm tra vị trí nguồn và bảng chứa nó.</translation>
    </message>
    <message>
      <source>{curve}: the model misses the picks by {rms:time}, where the spline misses by {spline_rms:time}. The curves disagree with each other or with the parameters; do not trust this part of the model. Untick the curves in turn to find the one at fault.</source>
      <translation>{curve}: mô hình lệch {rms:time} so với điểm đo, trong khi spline chỉ lệch {spline_rms:time}. Các đường mâu thuẫn với nhau hoặc với tham số; đừng tin phần này của mô hình. Hãy lần lượt bỏ chọn từng đường để tìm đường bị sai.</translation>
    </message>
    <message numerus="yes">
      <source>{curve}: in this model the wave starts only at {offset:length}. {count} nearer [pick is|picks are] compared with its straight extension. If [it belongs|they belong] to another wave, move [it|them] there.</source>
      <translation>
        <numerusform>{curve}: trong mô hình này sóng chỉ xuất hiện từ {offset:length}. {count} điểm gần hơn được so với phần kéo dài thẳng của nó. Nếu chúng thuộc sóng khác, hãy chuyển chúng sang đó.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>{curve}: in this model the wave ends at {offset:length}. {count} farther [pick is|picks are] compared with its straight extension. If [it belongs|they belong] to another wave, move [it|them] there.</source>
      <translation>
        <numerusform>{curve}: trong mô hình này sóng kết thúc ở {offset:length}. {count} điểm xa hơn được so với phần kéo dài thẳng của nó. Nếu chúng thuộc sóng khác, hãy chuyển chúng sang đó.</numerusform>
      </translation>
    </message>
    <message>
      <source>{curve}: its layer comes out with no thickness, because the next curve arrives too early. Check the order of the curves and their times.</source>
      <translation>{curve}: lớp tương ứng có bề dày bằng không vì sóng tiếp theo đến quá sớm. Hãy kiểm tra thứ tự các đường và thời gian của chúng.</translation>
    </message>
    <message>
      <source>{curve}: the base of its layer, near {depth:length}, is poorly fixed. More picks around the break, or a known depth, would fix it.</source>
      <translation>{curve}: đáy lớp, ở khoảng {depth:length}, được xác định kém. Thêm điểm đo quanh chỗ gãy hoặc một độ sâu đã biết sẽ giúp xác định.</translation>
    </message>
    <message>
      <source>{curve} is straight, so nothing fixes the thickness of its layer: the depth shown for its base is nominal. A reflection from that base would fix it.</source>
      <translation>{curve} là đường thẳng nên không có gì xác định bề dày của lớp: độ sâu đáy chỉ mang tính quy ước. Sóng phản xạ từ đáy đó sẽ xác định được nó.</translation>
    </message>
    <message>
      <source>No picks belong to the layer from {top:margin} to {bottom:margin}. The velocity above is carried on through it, and all depths below rest on that guess. Add its picks, or remove the empty curve.</source>
      <translation>Không có điểm đo nào thuộc về lớp này. Từ {top:margin} đến {bottom:margin} vận tốc phía trên được giữ nguyên, và mọi độ sâu bên dưới đều dựa vào giả định đó. Hãy thêm điểm đo của lớp này hoặc xóa đường trống.</translation>
    </message>
    <message>
      <source>From {top:margin} to {bottom:margin} only a reflection passes. It fixes the depth and the mean velocity well and the shape poorly; the smoothest profile is shown. Add this layer’s refracted wave to fix the shape.</source>
      <translation>Từ {top:margin} đến {bottom:margin} chỉ có sóng phản xạ đi qua. Nó xác định tốt độ sâu và vận tốc trung bình nhưng kém về hình dạng; đường trơn nhất được hiển thị. Hãy thêm sóng khúc xạ của lớp này để xác định hình dạng.</translation>
    </message>
    <message>
      <source>{curve}: the base of its layer, at {depth:length}, comes from the next branch's delay, with the gradient carried on. A hidden layer would move it. Check it against a reflection or a borehole.</source>
      <translation>{curve}: đáy lớp ở {depth:length} được suy từ độ trễ của nhánh kế tiếp, với gradient giữ nguyên. Một lớp ẩn sẽ làm thay đổi nó. Hãy kiểm tra bằng sóng phản xạ hoặc lỗ khoan.</translation>
    </message>
    <message>
      <source>The known layers explain all the picks. They say nothing about the rock beneath. Add farther picks, or remove the deepest known layer.</source>
      <translation>Các lớp đã biết giải thích được mọi điểm đo. Số liệu không cho biết gì về đá bên dưới. Hãy thêm các điểm đo xa hơn hoặc xóa lớp đã biết sâu nhất.</translation>
    </message>
    <message>
      <source>The velocities come out near {velocity:velocity}, which no rock has. Check the units: metres go with milliseconds, and kilometres with seconds.</source>
      <translation>Vận tốc tính được vào khoảng {velocity:velocity}, không loại đá nào có. Hãy kiểm tra đơn vị: mét đi với mili giây, kilômét đi với giây.</translation>
    </message>
    <message>
      <source>The model reaches {velocity:velocity}, which no rock has. Check the farthest picks, and whether the survey is long enough to need a spherical Earth.</source>
      <translation>Mô hình đạt tới {velocity:velocity}, không loại đá nào có. Hãy kiểm tra các điểm xa nhất và xem tuyến đo có đủ dài để cần Trái Đất hình cầu không.</translation>
    </message>
    <message>
      <source>The surface velocity is not used, because the water or the known layers are at the surface. Clear it in Parameters.</source>
      <translation>Vận tốc tại mặt đất không được dùng vì phía trên cùng là nước hoặc các lớp đã biết. Hãy xóa nó trong Tham số.</translation>
    </message>
    <message>
      <source>The picks lie on one straight line through the origin. They give the surface velocity, {velocity:velocity}, and fix no depth: the thickness shown means nothing. Add picks at longer offsets.</source>
      <translation>Các điểm đo nằm trên một đường thẳng qua gốc tọa độ. Chúng cho vận tốc gần mặt đất, {velocity:velocity}, nhưng không xác định được độ sâu: bề dày hiển thị không có ý nghĩa. Hãy thêm điểm đo ở khoảng cách xa hơn.</translation>
    </message>
    <message>
      <source>{curve} starts far from the source: no ray turns between {top:length} and {bottom:length}. Velocities there are a guess, and so are the depths below. Add nearer picks, the surface velocity or known layers.</source>
      <translation>{curve} bắt đầu ở xa nguồn: không có tia nào quay lại giữa {top:length} và {bottom:length}. Vận tốc ở đó chỉ là phỏng đoán, các độ sâu bên dưới cũng vậy. Hãy thêm điểm đo gần hơn, vận tốc tại mặt đất hoặc các lớp đã biết.</translation>
    </message>
    <message>
      <source>No known layers are given, so the velocity down to the source, at {depth:length}, is taken to rise smoothly. A boundary or a slow layer there would change the depths below; if there is one, give the layers.</source>
      <translation>Chưa cho các lớp đã biết, nên vận tốc xuống tới nguồn (sâu {depth:length}) được coi là tăng trơn. Một ranh giới hoặc lớp vận tốc thấp ở đó sẽ làm thay đổi các độ sâu bên dưới; nếu có, hãy nhập các lớp.</translation>
    </message>
    <message>
      <source>The source depth is poorly fixed, at {depth:length±}: the curve shows too little of the waves that go up from it. Add picks near the source, or give the depth.</source>
      <translation>Độ sâu nguồn được xác định kém: {depth:length±}. Biểu đồ có quá ít sóng đi lên từ nguồn. Hãy thêm điểm đo gần nguồn hoặc cho trước độ sâu.</translation>
    </message>
    <message>
      <source>The source is at {depth:length±} (90 %), with the inflection at {offset:length}. This takes the velocity above it to be smooth; strong layering there would shift it. Give any layers that you know in Parameters.</source>
      <translation>Nguồn ở độ sâu {depth:length±} (90 %), điểm uốn tại {offset:length}. Kết quả giả thiết vận tốc phía trên nguồn biến đổi trơn; phân lớp mạnh ở đó sẽ làm nó lệch đi. Hãy nhập các lớp đã biết trong Tham số.</translation>
    </message>
    <message>
      <source>A waveguide {thickness:length} thick lies at {top:length}. Its reflections fix it. Check that they are in the right columns.</source>
      <translation>Có một lớp vận tốc thấp dày {thickness:length} ở độ sâu {top:length}, được xác định nhờ các sóng phản xạ. Hãy kiểm tra chúng có nằm đúng cột không.</translation>
    </message>
    <message>
      <source>The answer is not unique. The waveguide at {top:length} may be from {least:margin} to {most:margin} thick, and its velocities may lie in any order; all depths below move with it. Two of the models that fit are shown. Add reflections from its roof and floor to settle it.</source>
      <translation>Lời giải không duy nhất. Lớp vận tốc thấp ở {top:length} có thể dày từ {least:margin} đến {most:margin}, và vận tốc trong lớp có thể theo thứ tự bất kỳ; mọi độ sâu bên dưới thay đổi theo. Hai trong số các mô hình phù hợp được hiển thị. Hãy thêm sóng phản xạ từ nóc và đáy của nó để có lời giải duy nhất.</translation>
    </message>
    <message>
      <source>No waveguide was put under branch {branch}: that needs a later refracted branch, or reflections that show a slower layer. Add such picks, or unmark it in Parameters.</source>
      <translation>Không có lớp vận tốc thấp nào được đặt dưới nhánh {branch}: cần có một nhánh khúc xạ tiếp theo hoặc sóng phản xạ cho thấy một lớp chậm hơn. Hãy thêm các điểm đo như vậy hoặc bỏ đánh dấu trong Tham số.</translation>
    </message>
    <message>
      <source>{curve}: the picks fit just as well with no waveguide beneath it. Unmark it in Parameters, unless you know that it is there.</source>
      <translation>{curve}: các điểm đo vẫn khớp tốt như vậy khi không có lớp vận tốc thấp bên dưới. Hãy bỏ đánh dấu trong Tham số, trừ khi bạn biết chắc là có.</translation>
    </message>
    <message>
      <source>{curve}: no waveguide faster than {velocity:velocity} beneath it fits within the picks' errors, so the range of thickness is unknown. Lower that limit in Parameters, or check the first picks of the next branch.</source>
      <translation>{curve}: không lớp vận tốc thấp nào bên dưới nhanh hơn {velocity:velocity} khớp được trong phạm vi sai số, nên chưa biết khoảng bề dày. Hãy giảm giới hạn đó trong Tham số hoặc kiểm tra các điểm đầu của nhánh kế tiếp.</translation>
    </message>
    <message>
      <source>{lower} arrives at least {delay:time} later than any rock faster than that of {upper} allows. There is probably a waveguide between them, and the depths shown below it are too great. Mark the waveguide in Parameters.</source>
      <translation>{lower} đến muộn ít nhất {delay:time} so với mức có thể nếu vận tốc không giảm bên dưới {upper}. Có lẽ giữa chúng có một lớp vận tốc thấp, và các độ sâu bên dưới đang bị quá lớn. Hãy đánh dấu lớp vận tốc thấp trong Tham số.</translation>
    </message>
    <message>
      <source>{curve} has no picks to split. Paste them first.</source>
      <translation>{curve} không có điểm đo để chia. Hãy dán các điểm đo trước.</translation>
    </message>
    <message numerus="yes">
      <source>The picks were split into branches automatically at {offset:length}. Check [the break|the breaks] on the plot.</source>
      <translation>
        <numerusform>Các điểm đo được tự động chia nhánh tại {offset:length}. Hãy kiểm tra các điểm gãy trên đồ thị.</numerusform>
      </translation>
    </message>
    <message>
      <source>No kink stands out from the noise, so no branch was split. If you expect a boundary, set the number of layers.</source>
      <translation>Không có điểm gãy nào nổi bật so với nhiễu, nên không nhánh nào được chia. Nếu bạn cho rằng có ranh giới, hãy đặt số lớp.</translation>
    </message>
    <message>
      <source>The uncertainty could not be estimated: most of the resampled picks fit no layered model. Check the breaks between branches, and exclude any blunders.</source>
      <translation>Không thể ước lượng độ bất định: phần lớn các bộ điểm đo lấy mẫu lại không khớp với mô hình phân lớp nào. Hãy kiểm tra cách chia nhánh và loại các sai số thô.</translation>
    </message>
    <message>
      <source>There are too few picks to measure their scatter, so the band assumes errors of {share:g} % of the times. Add picks, or give their errors.</source>
      <translation>Có quá ít điểm đo để đo độ phân tán, nên dải sai số giả thiết sai số bằng {share:g} % thời gian. Hãy thêm điểm đo hoặc cho sai số của chúng.</translation>
    </message>
    <message>
      <source>The 90 % band covers the picks' errors and other layerings that fit. The allowance for unseen lateral change is off, so it holds only if the layers are level. If they may not be, turn it on in Parameters.</source>
      <translation>Dải 90 % bao gồm sai số điểm đo và các cách phân lớp khác cũng khớp. Dung sai cho biến đổi ngang không thấy được đang tắt, nên dải chỉ đúng khi các lớp nằm ngang. Nếu không chắc như vậy, hãy bật nó trong Tham số.</translation>
    </message>
    <message>
      <source>The model has no layer or boundary for “{curve}”. Give it a velocity jump for each branch, or untick that curve.</source>
      <translation>Mô hình không có lớp hoặc ranh giới ứng với “{curve}”. Hãy cho mỗi nhánh một bước nhảy vận tốc hoặc bỏ chọn đường đó.</translation>
    </message>
    <message>
      <source>The time shift is {shift:time±}; it has been taken off every pick. If you know the shift, type it in Parameters.</source>
      <translation>Độ dịch thời gian là {shift:time±}; đã được trừ khỏi mọi điểm đo. Nếu đã biết độ dịch, hãy nhập nó trong Tham số.</translation>
    </message>
    <message>
      <source>The time shift is poorly fixed, at {shift:time±}, and every depth moves with it. Add picks of the direct wave, or type the shift.</source>
      <translation>Độ dịch thời gian được xác định kém, {shift:time±}, và mọi độ sâu đều phụ thuộc vào nó. Hãy thêm điểm đo của sóng trực tiếp hoặc nhập độ dịch.</translation>
    </message>
    <message>
      <source>{curve} starts at {velocity:velocity}, the speed of sound in air. If those picks are the air wave, the soil is slower: exclude them, and give the surface velocity.</source>
      <translation>{curve} bắt đầu với {velocity:velocity}, bằng tốc độ âm thanh trong không khí. Nếu đó là sóng không khí thì đất chậm hơn: hãy loại các điểm đo ấy và nhập vận tốc bề mặt.</translation>
    </message>
    <message>
      <source>{curve} rises by {miss:time} more than the reflection above it ({upper}), which level layers cannot do. Its boundary may be curved or dipping. Its picks beyond {offset:length} were set aside and are not in the RMS; the nearer ones give only the time through its layer.</source>
      <translation>{curve}: số gia thời gian lớn hơn của sóng phản xạ phía trên ({upper}) {miss:time}, điều không thể có với các lớp nằm ngang. Ranh giới này có thể cong hoặc nghiêng. Các điểm đọc xa hơn {offset:length} đã bị loại và không tính vào RMS; các điểm gần hơn chỉ cho thời gian truyền qua lớp.</translation>
    </message>
    <message>
      <source>{curve}: the farthest picks drift off the curve by up to {miss:time}, and the model does not follow them. Pick them again, or extend the spread to see whether they are real.</source>
      <translation>{curve}: các điểm đo xa nhất lệch khỏi đường cong tới {miss:time}, và mô hình không theo chúng. Hãy đọc lại chúng hoặc kéo dài tuyến đo để kiểm tra.</translation>
    </message>
    <message>
      <source>Runs of picks are early or late together, as on uneven ground. The fit allows for that, so the computed curves do not follow every bend. More shots along the line would show the relief.</source>
      <translation>Từng dãy điểm đo cùng sớm hoặc cùng muộn, như ở nền không đồng đều. Phép khớp đã tính đến điều đó, nên đường tính toán không bám theo mọi chỗ uốn. Thêm điểm nổ dọc tuyến sẽ cho thấy hình dạng ranh giới.</translation>
    </message>
    <message>
      <source>One more layer fits the picks nearly as well; the band includes that model. To see it, set the number of layers to {count}.</source>
      <translation>Thêm một lớp cũng khớp gần như vậy; dải tin cậy đã bao gồm mô hình đó. Để xem, hãy đặt số lớp là {count}.</translation>
    </message>
    <message>
      <source>Fewer boundaries fit the picks nearly as well; the band includes that model. To see it, set the number of layers to {count}.</source>
      <translation>Ít ranh giới hơn cũng khớp gần như vậy; dải tin cậy đã bao gồm mô hình đó. Để xem, hãy đặt số lớp là {count}.</translation>
    </message>
    <message>
      <source>{curve}: the velocity of its layer is unresolved: the picks do not fix it, and a plausible one is shown. Longer offsets or a known velocity would fix it.</source>
      <translation>{curve}: vận tốc của lớp không xác định được: các điểm đo không ràng buộc được nó, và chỉ một giá trị hợp lý được hiển thị. Khoảng cách xa hơn hoặc một vận tốc đã biết sẽ giúp xác định.</translation>
    </message>
    <message>
      <source>The layer from {top:margin} to {bottom:margin} fits best if it is slower than the rock above, but not clearly. It is drawn no slower; the band includes the slow layer. Longer offsets or a borehole would settle it.</source>
      <translation>Lớp từ {top:margin} đến {bottom:margin} khớp nhất khi chậm hơn đá phía trên, nhưng chưa rõ rệt. Nó được vẽ không chậm hơn; dải tin cậy đã bao gồm lớp vận tốc thấp. Khoảng cách xa hơn hoặc một lỗ khoan sẽ làm rõ điều này.</translation>
    </message>
    <message>
      <source>The model reaches {velocity:velocity} at {depth:length}, faster than rock at that depth. Check the units and the far picks; a dipping boundary can also make a branch too fast.</source>
      <translation>Mô hình đạt {velocity:velocity} ở độ sâu {depth:length}, nhanh hơn đá ở độ sâu đó. Hãy kiểm tra đơn vị và các điểm đo xa; ranh giới nghiêng cũng có thể làm nhánh quá nhanh.</translation>
    </message>
    <message numerus="yes">
      <source>These picks cannot be split into {count} [layer|layers]: each needs picks at two offsets, and a higher velocity than the one above. Ask for at most {most}.</source>
      <translation>
        <numerusform>Không thể chia các điểm đo này thành {count} lớp: mỗi lớp cần điểm đo ở hai khoảng cách và vận tốc cao hơn lớp trên. Hãy chọn tối đa {most}.</numerusform>
      </translation>
    </message>
    <message>
      <source>The 90 % band covers the picks' errors, other layerings that fit, and lateral change of about {share:.0f} % in thickness that one curve cannot show. That share is assumed, and can be set in Parameters. Layers given as known are taken as exact.</source>
      <translation>Dải 90 % bao gồm sai số điểm đo, các cách phân lớp khác cũng khớp, và biến đổi ngang khoảng {share:.0f} % bề dày mà một đường cong không thể hiện được. Tỉ lệ đó là giả định và có thể đặt trong Tham số. Các lớp được nhập là đã biết thì được coi là chính xác.</translation>
    </message>
    <message>
      <source>The ground changes strongly along the spread, so one curve for all of it is only a rough average. Invert all the shots of the line together, or add a reversed shot.</source>
      <translation>Nền thay đổi mạnh dọc tuyến đo, nên một đường cong chung chỉ là trung bình thô. Hãy giải ngược tất cả các điểm nổ của tuyến cùng nhau, hoặc thêm một điểm nổ ngược.</translation>
    </message>
    <message>
      <source>{curve}: the velocity of the top layer rests on a single offset, and every depth depends on it. Add picks near the source, or give the surface velocity.</source>
      <translation>{curve}: vận tốc của lớp trên cùng chỉ dựa vào một khoảng cách, và mọi độ sâu đều phụ thuộc vào nó. Hãy thêm điểm đo gần nguồn hoặc nhập vận tốc bề mặt.</translation>
    </message>
    <message>
      <source>The picks ask for faster rock than exists at that depth, so the model is held at {velocity:velocity}. A boundary that rises away from the source does that; add a reversed shot to find its true velocity.</source>
      <translation>Các điểm đo đòi hỏi vận tốc không thể có ở độ sâu đó, nên mô hình được giữ ở {velocity:velocity}. Ranh giới nâng dần khi xa nguồn gây ra điều này; hãy thêm điểm nổ ngược để tìm vận tốc thật.</translation>
    </message>
    <message>
      <source>layer {layer} is uniform</source>
      <translation>lớp {layer} đồng nhất</translation>
    </message>
    <message>
      <source>layer {layer} has a velocity of {low:velocity}</source>
      <translation>lớp {layer} có vận tốc {low:velocity}</translation>
    </message>
    <message>
      <source>layer {layer} has a velocity of {low:velocity} to {high:velocity}</source>
      <translation>lớp {layer} có vận tốc từ {low:velocity} đến {high:velocity}</translation>
    </message>
    <message>
      <source>layer {layer} has a velocity of at least {low:velocity}</source>
      <translation>lớp {layer} có vận tốc ít nhất {low:velocity}</translation>
    </message>
    <message>
      <source>layer {layer} has a velocity of at most {high:velocity}</source>
      <translation>lớp {layer} có vận tốc không quá {high:velocity}</translation>
    </message>
    <message>
      <source>the base of layer {layer} is at {low:position}</source>
      <translation>đáy lớp {layer} ở độ sâu {low:position}</translation>
    </message>
    <message>
      <source>the base of layer {layer} is between {low:position} and {high:position}</source>
      <translation>đáy lớp {layer} ở độ sâu từ {low:position} đến {high:position}</translation>
    </message>
    <message>
      <source>the base of layer {layer} is at {low:position} or deeper</source>
      <translation>đáy lớp {layer} ở độ sâu {low:position} hoặc sâu hơn</translation>
    </message>
    <message>
      <source>the base of layer {layer} is no deeper than {high:position}</source>
      <translation>đáy lớp {layer} không sâu quá {high:position}</translation>
    </message>
    <message>
      <source>a depth of {depth:length}</source>
      <translation>độ sâu {depth:length}</translation>
    </message>
    <message>
      <source>a velocity of {velocity:velocity}</source>
      <translation>vận tốc {velocity:velocity}</translation>
    </message>
    <message>
      <source>a velocity that rises from {top:velocity} to {bottom:velocity}</source>
      <translation>vận tốc tăng từ {top:velocity} đến {bottom:velocity}</translation>
    </message>
    <message>
      <source>The picks contradict the known fact “{fact}”: by themselves they give {found}. The model obeys the fact and misses the picks. Check its value and its layer; a layer that the picks do not show can also cause this.</source>
      <translation>Các điểm đo mâu thuẫn với dữ kiện “{fact}”: riêng chúng cho {found}. Mô hình tuân theo dữ kiện và lệch khỏi các điểm đo. Hãy kiểm tra giá trị và số thứ tự lớp; một lớp không thể hiện trên các điểm đo cũng có thể gây ra điều này.</translation>
    </message>
    <message>
      <source>The picks allow the known fact “{fact}”, but not together with the others: by themselves they give {found}. The model obeys the facts and misses the picks. Clear them in turn to find the one at fault.</source>
      <translation>Các điểm đo chấp nhận dữ kiện “{fact}”, nhưng không cùng lúc với các dữ kiện khác: riêng chúng cho {found}. Mô hình tuân theo các dữ kiện và lệch khỏi các điểm đo. Hãy xóa lần lượt từng dữ kiện để tìm dữ kiện sai.</translation>
    </message>
    <message>
      <source>The known fact “{fact}” differs from the picks, which by themselves give {found}. A gradient, or ground that changes along the line, can make such a difference. The model obeys the fact. If it is not exact, give a range.</source>
      <translation>Dữ kiện “{fact}” khác với các điểm đo: riêng chúng cho {found}. Gradient vận tốc hoặc môi trường thay đổi dọc tuyến có thể gây ra chênh lệch này. Mô hình tuân theo dữ kiện. Nếu giá trị không chính xác, hãy cho một khoảng.</translation>
    </message>
    <message>
      <source>The known fact “{fact}” is not used: that layer is water or a known layer, and is not fitted. Change that layer in Parameters instead.</source>
      <translation>Dữ kiện “{fact}” không được dùng: đó là lớp nước hoặc lớp đã biết, không được khớp. Hãy sửa chính lớp đó trong Tham số.</translation>
    </message>
    <message>
      <source>The known fact “{fact}” is not used: the model ends with layer {count}. Correct it or clear it under Known facts.</source>
      <translation>Dữ kiện “{fact}” không được dùng: mô hình kết thúc ở lớp {count}. Hãy sửa hoặc xóa nó trong Dữ kiện đã biết.</translation>
    </message>
    <message>
      <source>The known fact “{fact}” is not used: that layer is the last, and no wave comes from its base. Correct it or clear it under Known facts.</source>
      <translation>Dữ kiện “{fact}” không được dùng: đó là lớp cuối cùng và không có sóng nào đến từ đáy của nó. Hãy sửa hoặc xóa nó trong Dữ kiện đã biết.</translation>
    </message>
    <message>
      <source>The known fact “{fact}” is not used: a boundary higher up is known to lie deeper than that. Correct it or clear it under Known facts.</source>
      <translation>Dữ kiện “{fact}” không được dùng: một ranh giới phía trên đã được cho là nằm sâu hơn thế. Hãy sửa hoặc xóa nó trong Dữ kiện đã biết.</translation>
    </message>
    <message>
      <source>The known fact “{fact}” is not used: it cannot hold with the velocities given above it or at the surface. A refracted wave needs faster rock than any above it. Correct it or clear it under Known facts.</source>
      <translation>Dữ kiện “{fact}” không được dùng: nó không phù hợp với các vận tốc đã cho ở phía trên hoặc trên mặt đất. Sóng khúc xạ cần đá có vận tốc lớn hơn mọi lớp phía trên. Hãy sửa hoặc xóa nó trong Dữ kiện đã biết.</translation>
    </message>
    <message>
      <source>The known facts fix the waveguide: it starts at {top:length} and is {thickness:length} thick.</source>
      <translation>Các dữ kiện đã biết xác định lớp vận tốc thấp: nóc ở {top:length}, bề dày {thickness:length}.</translation>
    </message>
    <message>
      <source>Known facts and uniform layers are not used, because “Refine against the picks” is switched off. Switch it on in Parameters.</source>
      <translation>Các dữ kiện đã biết và lớp đồng nhất không được dùng vì “Tinh chỉnh theo điểm đo” đang tắt. Hãy bật nó trong Tham số.</translation>
    </message>
    <message numerus="yes">
      <source>The picks clearly favour {count} [layer|layers] over the {wanted} asked for. Try that number.</source>
      <translation>
        <numerusform>Các điểm đo rõ ràng phù hợp với {count} lớp hơn là {wanted} lớp đã chọn. Hãy thử số lớp đó.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>The picks call for {count} [layer|layers], not the {wanted} asked for, so some boundaries may not be real. Keep them only if you know of them from elsewhere.</source>
      <translation>
        <numerusform>Các điểm đo cho thấy {count} lớp chứ không phải {wanted} lớp đã chọn, nên một số ranh giới có thể không có thật. Chỉ giữ chúng nếu bạn biết từ nguồn khác.</numerusform>
      </translation>
    </message>
    <message>
      <source>Uniform layers fit clearly worse than layers with a gradient: in layer {layer} the picks give {found}. Switch “Uniform” off, or try more layers.</source>
      <translation>Các lớp đồng nhất khớp kém hơn hẳn các lớp có gradient: trong lớp {layer} các điểm đo cho {found}. Hãy tắt “Đồng nhất” hoặc thử nhiều lớp hơn.</translation>
    </message>
    <message>
      <source>The number of layers is not used: it splits refracted picks, and there are none to split.</source>
      <translation>Số lớp không được dùng: nó dùng để chia các điểm đo sóng khúc xạ, nhưng không có điểm nào để chia.</translation>
    </message>
    <message numerus="yes">
      <source>Only first arrivals can be split into a given number of layers, so {count} later [pick is|picks are] left out. To use them, ask for as many layers as the table has branches.</source>
      <translation>
        <numerusform>Chỉ các sóng đến đầu tiên mới chia được thành số lớp cho trước, nên {count} điểm đo đến sau không được dùng. Để dùng chúng, hãy chọn số lớp bằng số nhánh trong bảng.</numerusform>
      </translation>
    </message>
    <message>
      <source>A known fact contradicts the picks, so the model cannot explain both.</source>
      <translation>Một dữ kiện đã biết mâu thuẫn với các điểm đo nên mô hình không thể giải thích cả hai.</translation>
    </message>
    <message numerus="yes">
      <source>{count} [pick lies|picks lie] outside the range of offsets, and [is|are] left out.</source>
      <translation>
        <numerusform>{count} điểm đo nằm ngoài phạm vi khoảng cách và không được dùng.</numerusform>
      </translation>
    </message>
    <message>
      <source>No pick lies in the range of offsets. Widen the range, or clear it.</source>
      <translation>Không có điểm đo nào trong phạm vi khoảng cách. Hãy mở rộng hoặc xóa phạm vi.</translation>
    </message>
    <message>
      <source>The least offset must be smaller than the greatest.</source>
      <translation>Khoảng cách nhỏ nhất phải nhỏ hơn khoảng cách lớn nhất.</translation>
    </message>
    <message>
      <source>The parameter “{name}” must be a distance of zero or more, not “{value}”.</source>
      <translation>Tham số “{name}” phải là khoảng cách không âm, không phải “{value}”.</translation>
    </message>
    <message>
      <source>The parameter “{name}” must list facts with the keys layer, quantity, low and high, not “{value}”.</source>
      <translation>Tham số “{name}” phải là danh sách dữ kiện với các khóa layer, quantity, low và high, không phải “{value}”.</translation>
    </message>
    <message>
      <source>A known fact about layer {layer} cannot be used. Layers count from 1, a velocity or a depth must be above zero, and a range must start with its lower end.</source>
      <translation>Không thể dùng dữ kiện về lớp {layer}. Các lớp được đánh số từ 1, vận tốc và độ sâu phải lớn hơn không, và một khoảng phải bắt đầu bằng giá trị nhỏ hơn.</translation>
    </message>
    <message>
      <source>The known fact “{fact}” is given a second time. Keep only one.</source>
      <translation>Dữ kiện “{fact}” được cho hai lần. Hãy chỉ giữ một.</translation>
    </message>
    <message>
      <source>“{text}” is not a known fact. Write v2=1500 for the velocity of layer 2, z2=10..12 for the depth of its base, or u2 to make it uniform.</source>
      <translation>Không đọc được dữ kiện “{text}”. Hãy viết v2=1500 cho vận tốc của lớp 2, z2=10..12 cho độ sâu đáy của nó, hoặc u2 để lớp đó đồng nhất.</translation>
    </message>
    <message>
      <source>The line has no picks. Open a file of shots, or paste them.</source>
      <translation>Tuyến không có điểm đo nào. Hãy mở tệp các điểm nổ, hoặc dán chúng vào.</translation>
    </message>
    <message>
      <source>Only one shot has picks to use, and one shot cannot tell a dip from a change of velocity, so it gives no section. It does give a velocity–depth curve: press Start, or use “hodograph invert”. For a section, add a shot from the other end of the spread.</source>
      <translation>Chỉ một điểm nổ có số liệu dùng được, mà một điểm nổ không phân biệt được độ nghiêng với sự thay đổi vận tốc, nên không dựng được mặt cắt. Vẫn có thể tìm đường vận tốc–độ sâu: nhấn Bắt đầu, hoặc dùng “hodograph invert”. Để có mặt cắt, hãy thêm một điểm nổ ở đầu kia của chặng đo.</translation>
    </message>
    <message>
      <source>No pick has its midpoint in that stretch. The midpoints run from {first:position} to {last:position}.</source>
      <translation>Không có điểm giữa nào nằm trong đoạn này. Các điểm giữa trải từ {first:position} đến {last:position}.</translation>
    </message>
    <message numerus="yes">
      <source>A section needs at least {fewest} first arrivals, at {offsets} or more different offsets, and {count} [is|are] left to use. Add picks, or widen the stretch.</source>
      <translation>
        <numerusform>Mặt cắt cần ít nhất {fewest} sóng đến đầu tiên, ở ít nhất {offsets} khoảng cách thu nổ khác nhau, mà chỉ còn {count} dùng được. Hãy thêm số liệu hoặc mở rộng đoạn tuyến.</numerusform>
      </translation>
    </message>
    <message>
      <source>No section could be fitted to these picks. Check the positions, the times and their units.</source>
      <translation>Không khớp được mặt cắt nào với các số liệu này. Hãy kiểm tra vị trí, thời gian và đơn vị của chúng.</translation>
    </message>
    <message>
      <source>A checkerboard's cells need a width and a height above zero.</source>
      <translation>Chiều rộng và chiều cao của ô bàn cờ phải lớn hơn không.</translation>
    </message>
    <message numerus="yes">
      <source>{count} [pick has a time of zero or less, and is|picks have a time of zero or less, and are] left out.</source>
      <translation>
        <numerusform>{count} điểm đo có thời gian bằng không hoặc âm nên bị bỏ qua.</numerusform>
      </translation>
    </message>
    <message>
      <source>“{name}” does not apply to a line of shots, and was not used. Clear it, or invert a single shot.</source>
      <translation>“{name}” không áp dụng cho tuyến nhiều điểm nổ nên không được dùng. Hãy bỏ tham số đó, hoặc giải ngược từng điểm nổ.</translation>
    </message>
    <message>
      <source>The mean curve allows for the Earth's curvature, but the section is flat.</source>
      <translation>Đường cong trung bình có tính đến độ cong của Trái Đất, còn mặt cắt thì coi là phẳng.</translation>
    </message>
    <message>
      <source>The shot at {x:position} seems misplaced: its times fit a shot near {likely_x:position}. It is left out. Check its position.</source>
      <translation>Điểm nổ tại {x:position} có vẻ sai vị trí: thời gian của nó khớp với một điểm nổ gần {likely_x:position}. Điểm nổ này bị loại. Hãy kiểm tra vị trí của nó.</translation>
    </message>
    <message>
      <source>The times of the shot at {x:position} disagree with those of the other shots. It is left out. Check its picks and the order of its receivers.</source>
      <translation>Thời gian của điểm nổ tại {x:position} không phù hợp với các điểm nổ khác. Điểm nổ này bị loại. Hãy kiểm tra số liệu và thứ tự máy thu của nó.</translation>
    </message>
    <message>
      <source>All times of the shot at {x:position} are late by {delay:time}, as from a faulty trigger. This is allowed for. Check the time break on its record.</source>
      <translation>Mọi thời gian của điểm nổ tại {x:position} đều muộn {delay:time}, như khi lỗi kích hoạt. Điều này đã được tính đến. Hãy kiểm tra mốc thời gian nổ trên băng ghi của nó.</translation>
    </message>
    <message>
      <source>All times of the shot at {x:position} are early by {delay:time}, as from a faulty trigger or a buried charge. This is allowed for. Check the time break on its record.</source>
      <translation>Mọi thời gian của điểm nổ tại {x:position} đều sớm {delay:time}, như khi lỗi kích hoạt hoặc nguồn nổ chôn sâu. Điều này đã được tính đến. Hãy kiểm tra mốc thời gian nổ trên băng ghi của nó.</translation>
    </message>
    <message numerus="yes">
      <source>{count} more [shot is|shots are] late or early. The table of shots has their delays.</source>
      <translation>
        <numerusform>Còn {count} điểm nổ khác bị muộn hoặc sớm. Độ trễ của chúng có trong bảng điểm nổ.</numerusform>
      </translation>
    </message>
    <message>
      <source>The reciprocal times between {shot:position} and {receiver:position} differ by {difference:time}. The pick of the shot at {shot:position} is left out. Check both picks against the records.</source>
      <translation>Thời gian tương hỗ giữa {shot:position} và {receiver:position} lệch nhau {difference:time}. Điểm đo của điểm nổ tại {shot:position} bị loại. Hãy đối chiếu cả hai điểm đo với băng ghi.</translation>
    </message>
    <message numerus="yes">
      <source>{count} more [pick is|picks are] left out because reciprocal times disagree.</source>
      <translation>
        <numerusform>Còn {count} điểm đo khác bị loại vì thời gian tương hỗ không khớp.</numerusform>
      </translation>
    </message>
    <message>
      <source>The pick of the shot at {shot:position} at the receiver at {receiver:position} is off by {miss:time}. It is left out as a blunder. Check it against the record.</source>
      <translation>Điểm đo của điểm nổ tại {shot:position} ở máy thu tại {receiver:position} lệch {miss:time}. Nó bị loại vì là sai số thô. Hãy đối chiếu nó với băng ghi.</translation>
    </message>
    <message numerus="yes">
      <source>{count} more [blunder is|blunders are] left out.</source>
      <translation>
        <numerusform>Còn {count} sai số thô khác đã bị loại.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>The section has {count} [layer|layers] with sharp boundaries.</source>
      <translation>
        <numerusform>Mặt cắt có {count} lớp với ranh giới rõ nét.</numerusform>
      </translation>
    </message>
    <message>
      <source>The section is smooth: sharp boundaries are not needed to explain the picks.</source>
      <translation>Mặt cắt trơn: không cần ranh giới rõ nét để giải thích số liệu.</translation>
    </message>
    <message numerus="yes">
      <source>A section of {count} sharp [layer|layers] explains the picks about as well. A borehole would tell them apart.</source>
      <translation>
        <numerusform>Một mặt cắt gồm {count} lớp có ranh giới rõ giải thích các điểm đo gần tốt như vậy. Một lỗ khoan sẽ giúp phân biệt.</numerusform>
      </translation>
    </message>
    <message>
      <source>A smooth section explains the picks about as well, so the boundaries may be gradual. A borehole would tell.</source>
      <translation>Một mặt cắt trơn cũng giải thích số liệu tốt gần như vậy, nên các ranh giới có thể chuyển tiếp dần. Một lỗ khoan sẽ cho biết.</translation>
    </message>
    <message>
      <source>No two shots cover the same ground. The mean curve and each shot's own curve can be had, but the section only joins those curves, and cannot tell a dip from a change of velocity. Add reversed or overlapping shots.</source>
      <translation>Không có hai điểm nổ nào phủ cùng một đoạn. Vẫn có được đường cong trung bình và đường cong của từng điểm nổ, nhưng mặt cắt chỉ nối các đường đó và không phân biệt được độ nghiêng với sự thay đổi vận tốc. Hãy thêm các điểm nổ ngược chiều hoặc gối nhau.</translation>
    </message>
    <message>
      <source>Most of the line is shot in one direction only, so a dip may pass for a change of velocity. Add reversed shots.</source>
      <translation>Phần lớn tuyến chỉ được đo theo một chiều, nên độ nghiêng có thể bị nhầm với sự thay đổi vận tốc. Hãy thêm các điểm nổ ngược chiều.</translation>
    </message>
    <message>
      <source>The section misses the picks by {rms:time}, though they scatter by only {scatter:time}. Do not trust it. Check the positions, and that all picks are first arrivals of one kind of wave.</source>
      <translation>Mặt cắt lệch khỏi số liệu {rms:time}, dù số liệu chỉ phân tán {scatter:time}. Không nên tin mặt cắt này. Hãy kiểm tra vị trí, và xem mọi điểm đo có phải là sóng đến đầu tiên của cùng một loại sóng không.</translation>
    </message>
    <message>
      <source>Mean curve: {notice}</source>
      <translation>Đường cong trung bình: {notice}</translation>
    </message>
    <message numerus="yes">
      <source>The shot or receiver at {x:position} is far too distant for its times, so {count} [pick is|picks are] left out. Check its position.</source>
      <translation>
        <numerusform>Điểm nổ hoặc máy thu tại {x:position} ở quá xa so với thời gian của nó, nên {count} điểm đo bị loại. Hãy kiểm tra vị trí của nó.</numerusform>
      </translation>
    </message>
    <message>
      <source>The elevation at {x:position} is {elevation:position}, far from those beside it. The ground is drawn through its neighbours instead. Check that elevation.</source>
      <translation>Độ cao tại {x:position} là {elevation:position}, khác xa các điểm bên cạnh. Mặt đất được vẽ qua các điểm lân cận. Hãy kiểm tra độ cao này.</translation>
    </message>
    <message numerus="yes">
      <source>{count} [shot lies|shots lie] under the ground, at up to {depth:length}. The rays start at each shot's own depth.</source>
      <translation>
        <numerusform>{count} điểm nổ nằm dưới mặt đất, sâu nhất {depth:length}. Tia sóng xuất phát từ độ sâu của từng điểm nổ.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>{count} [shot has no position yet, and is|shots have no position yet, and are] left out. Give it under Edit → Shots → Position of this shot.</source>
      <translation>
        <numerusform>{count} điểm nổ chưa có vị trí nên bị bỏ qua. Hãy nhập vị trí tại Sửa → Các điểm nổ → Vị trí điểm nổ này.</numerusform>
      </translation>
    </message>
    <message>
      <source>Known layers and known facts bind the mean curve, but not the section.</source>
      <translation>Các lớp và giá trị đã biết ràng buộc đường cong trung bình, nhưng không ràng buộc mặt cắt.</translation>
    </message>
    <message>
      <source>The mean curve rests on the first arrivals alone, because all the phases together were refused: {cause}</source>
      <translation>Đường cong trung bình chỉ dựa trên sóng đến đầu tiên, vì không giải được tất cả các pha cùng nhau: {cause}</translation>
    </message>
    <message>
      <source>The picks of all the shots together give no velocity–depth curve: {cause}</source>
      <translation>Số liệu của tất cả các điểm nổ gộp lại không cho đường vận tốc–độ sâu: {cause}</translation>
    </message>
    <message numerus="yes">
      <source>The list “{name}” has {count} [value|values] where {expected} are needed.</source>
      <translation>
        <numerusform>Danh sách “{name}” có {count} giá trị trong khi cần {expected}.</numerusform>
      </translation>
    </message>
    <message>
      <source>Value {position} in the list “{name}” is not a usable number.</source>
      <translation>Giá trị thứ {position} trong danh sách “{name}” không phải là số hợp lệ.</translation>
    </message>
    <message>
      <source>A layer needs a thickness of zero or more and velocities above zero. This one has thickness {thickness:length} and velocities {v_top:velocity} and {v_bottom:velocity}.</source>
      <translation>Bề dày lớp không được âm và vận tốc phải lớn hơn không. Lớp này có bề dày {thickness:length}, vận tốc {v_top:velocity} và {v_bottom:velocity}.</translation>
    </message>
    <message>
      <source>Row {row} of the sea floor needs a position and a depth of zero or more.</source>
      <translation>Hàng {row} của bảng đáy biển cần có vị trí và độ sâu không âm.</translation>
    </message>
    <message>
      <source>The parameter “{name}” must be true or false, not “{value}”.</source>
      <translation>Tham số “{name}” phải là true hoặc false, không phải “{value}”.</translation>
    </message>
    <message>
      <source>The parameter “{name}” must be a number, not “{value}”.</source>
      <translation>Tham số “{name}” phải là một số, không phải “{value}”.</translation>
    </message>
    <message>
      <source>The parameter “{name}” must be a velocity above zero, not “{value}”.</source>
      <translation>Tham số “{name}” phải là vận tốc lớn hơn không, không phải “{value}”.</translation>
    </message>
    <message>
      <source>The parameter “{name}” must be flat, sphere-km or sphere-deg, not “{value}”.</source>
      <translation>Tham số “{name}” phải là flat, sphere-km hoặc sphere-deg, không phải “{value}”.</translation>
    </message>
    <message>
      <source>The parameter “{name}” must be x or x-t, not “{value}”.</source>
      <translation>Tham số “{name}” phải là x hoặc x-t, không phải “{value}”.</translation>
    </message>
    <message>
      <source>The parameter “{name}” must list branch numbers, counted from 1, not “{value}”.</source>
      <translation>Tham số “{name}” phải là danh sách số thứ tự nhánh (tính từ 1), không phải “{value}”.</translation>
    </message>
    <message>
      <source>The parameter “{name}” must lie between −3 and 3, not “{value}”.</source>
      <translation>Tham số “{name}” phải nằm trong khoảng từ −3 đến 3, không phải “{value}”.</translation>
    </message>
    <message>
      <source>The parameter “{name}” must be auto or a percentage from 0 to 50, not “{value}”.</source>
      <translation>Tham số “{name}” phải là auto hoặc số phần trăm từ 0 đến 50, không phải “{value}”.</translation>
    </message>
    <message>
      <source>The parameter “{name}” must be a whole number from 1 to 8, not “{value}”.</source>
      <translation>Tham số “{name}” phải là số nguyên từ 1 đến 8, không phải “{value}”.</translation>
    </message>
    <message numerus="yes">
      <source>The project holds a line of {count} [shot|shots], and this is shot {number}. Choose another with --shot, or use “hodograph line” for them all.</source>
      <translation>
        <numerusform>Dự án chứa một tuyến gồm {count} điểm nổ, và đây là điểm nổ {number}. Hãy chọn điểm khác bằng --shot, hoặc dùng “hodograph line” cho tất cả.</numerusform>
      </translation>
    </message>
    <message>
      <source>The number of curves on the sheet “{sheet}” has changed from {expected} to {found}, so they cannot be matched to their shots. Put the columns back, and add or remove curves in Hodograph.</source>
      <translation>Số biểu đồ trên trang “{sheet}” đã đổi từ {expected} thành {found}, nên không thể ghép chúng với các điểm nổ. Hãy khôi phục các cột, rồi thêm hoặc xóa biểu đồ trong Hodograph.</translation>
    </message>
    <message numerus="yes">
      <source>The section and the mean curve are of P waves. {count} S [pick serves|picks serve] the single shots alone.</source>
      <translation>
        <numerusform>Mặt cắt và đường cong trung bình là của sóng P. {count} điểm đo S chỉ dùng cho từng điểm nổ riêng.</numerusform>
      </translation>
    </message>
    <message>
      <source>Shot {number}: {notice}</source>
      <translation>Điểm nổ {number}: {notice}</translation>
    </message>
    <message numerus="yes">
      <source>An .sgt file holds first arrivals alone, so {count} later [arrival is|arrivals are] not in it.</source>
      <translation>
        <numerusform>Tệp .sgt chỉ chứa sóng đến đầu tiên, nên {count} sóng đến sau không có trong đó.</numerusform>
      </translation>
    </message>
    <message>
      <source>This shot has several branches in the project’s line. Add or remove its picks in the main window.</source>
      <translation>Điểm nổ này có nhiều nhánh trong tuyến của dự án. Hãy thêm hoặc xóa điểm đo của nó trong cửa sổ chính.</translation>
    </message>
    <message>
      <source>These cells hold several waves of one shot. Choose that shot above the table, and paste them again.</source>
      <translation>Các ô này chứa nhiều sóng của một điểm nổ. Hãy chọn điểm nổ đó phía trên bảng rồi dán lại.</translation>
    </message>
    <message>
      <source>These columns belong to no shot. Add the shot first, with the + button above the table, and then paste its picks.</source>
      <translation>Các cột này không thuộc điểm nổ nào. Hãy thêm điểm nổ trước bằng nút + phía trên bảng, rồi dán các điểm đo của nó.</translation>
    </message>
    <message>
      <source>Reliable to {depth:margin}.</source>
      <translation>Đáng tin cậy đến độ sâu {depth:margin}.</translation>
    </message>
    <message>
      <source>Reliable down to the refractor at {depth:length}; the picks see only its top.</source>
      <translation>Đáng tin cậy đến mặt khúc xạ ở độ sâu {depth:length}; các điểm đo chỉ thấy nóc của lớp dưới.</translation>
    </message>
    <message numerus="yes">
      <source>Usable to {depth:margin}; deeper rock rests on {count} [pick|picks].</source>
      <translation>
        <numerusform>Dùng được đến độ sâu {depth:margin}; phần sâu hơn chỉ dựa vào {count} điểm đo.</numerusform>
      </translation>
    </message>
    <message>
      <source>Only a rough model, to about {depth:margin}: depths or velocities may be off by over 10 %.</source>
      <translation>Chỉ là mô hình gần đúng, đến khoảng {depth:margin}: độ sâu hoặc vận tốc có thể sai hơn 10 %.</translation>
    </message>
    <message>
      <source>Usable to {depth:margin}, if you accept what the warnings say.</source>
      <translation>Dùng được đến độ sâu {depth:margin}, với các lưu ý trong phần cảnh báo.</translation>
    </message>
    <message>
      <source>Usable to {depth:margin}; where only reflections pass, just the mean velocity is known.</source>
      <translation>Dùng được đến độ sâu {depth:margin}; nơi chỉ có sóng phản xạ đi qua thì chỉ biết vận tốc trung bình.</translation>
    </message>
    <message>
      <source>An average of uneven ground, to {depth:margin}; any one place may differ from it.</source>
      <translation>Mô hình trung bình của nền không đồng đều, đến độ sâu {depth:margin}; từng vị trí có thể khác.</translation>
    </message>
    <message>
      <source>Usable to {depth:margin}, but another number of layers fits nearly as well.</source>
      <translation>Dùng được đến độ sâu {depth:margin}, nhưng số lớp khác cũng khớp gần như vậy.</translation>
    </message>
    <message>
      <source>No rock has these velocities; the units are probably wrong.</source>
      <translation>Không loại đá nào có vận tốc như vậy; có lẽ đơn vị bị sai.</translation>
    </message>
    <message>
      <source>Level layers do not explain these picks, so do not rely on the model.</source>
      <translation>Các lớp nằm ngang không giải thích được các điểm đo này, nên đừng dựa vào mô hình.</translation>
    </message>
    <message>
      <source>The model needs faster rock than exists at its depth, so do not rely on its deep part.</source>
      <translation>Mô hình cần vận tốc không thể có ở độ sâu đó, nên đừng dựa vào phần sâu của nó.</translation>
    </message>
    <message>
      <source>A slow layer is probably missing, so the lower depths are too great.</source>
      <translation>Có lẽ thiếu một lớp vận tốc thấp, nên các độ sâu bên dưới bị lớn quá.</translation>
    </message>
    <message>
      <source>The picks fix no depth, so they give no section.</source>
      <translation>Các điểm đo không xác định được độ sâu nào, nên không cho được mặt cắt.</translation>
    </message>
    <message>
      <source>The phases' names do not say what they are, so each got the role in which one layered model explains the picks of all shots best. Check the choice.</source>
      <translation>Tên các pha không cho biết đó là sóng gì, nên mỗi pha được gán vai trò sao cho một mô hình phân lớp giải thích tốt nhất điểm đo của mọi điểm nổ. Hãy kiểm tra lựa chọn này.</translation>
    </message>
    <message numerus="yes">
      <source>Phase “{phase}” ({count} [pick|picks]) went to: {curve}.</source>
      <translation>
        <numerusform>Pha “{phase}” ({count} điểm đo) được xếp vào: {curve}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>Phases left out: {phase} ({count} [pick|picks]). {reason} To use one, give it a role in the import preview or with --phases.</source>
      <translation>
        <numerusform>Các pha bị bỏ qua: {phase} ({count} điểm đo). {reason} Muốn dùng pha nào, hãy gán vai trò cho nó trong cửa sổ nhập hoặc bằng --phases.</numerusform>
      </translation>
    </message>
    <message>
      <source>They were given no role.</source>
      <translation>Chúng chưa được gán vai trò.</translation>
    </message>
    <message>
      <source>Their names are not standard, as the other phases' are.</source>
      <translation>Tên của chúng không theo chuẩn như các pha khác.</translation>
    </message>
    <message>
      <source>Only refracted waves and simple reflections can be inverted.</source>
      <translation>Chỉ giải ngược được sóng khúc xạ và sóng phản xạ đơn.</translation>
    </message>
    <message>
      <source>No layered model explains them together with the other phases.</source>
      <translation>Không mô hình phân lớp nào giải thích được chúng cùng với các pha khác.</translation>
    </message>
    <message>
      <source>One shot alone recorded them, which cannot tell a new boundary from relief.</source>
      <translation>Chỉ một điểm nổ ghi được chúng, nên không phân biệt được ranh giới mới với sự uốn lượn của ranh giới đã biết.</translation>
    </message>
    <message>
      <source>They are the direct wave through the water, and a line is inverted as if on land. Invert each instrument alone.</source>
      <translation>Đây là sóng trực tiếp truyền trong nước, còn cả tuyến được giải ngược như trên đất liền. Hãy giải ngược riêng từng trạm đáy.</translation>
    </message>
    <message>
      <source>Branch 1 is the water wave of instruments on the sea floor. The section and the mean curve take the line as land, so do not rely on them: choose each instrument and invert it alone.</source>
      <translation>Nhánh 1 là sóng trong nước của các trạm đặt trên đáy biển. Mặt cắt và biểu đồ trung bình coi tuyến là trên đất liền, nên đừng dựa vào chúng: hãy chọn từng trạm và giải ngược riêng.</translation>
    </message>
    <message>
      <source>They are multiples of the direct wave through the water.</source>
      <translation>Đây là các sóng lặp của sóng trực tiếp truyền trong nước.</translation>
    </message>
    <message>
      <source>A line is inverted for one wave, and these are S waves among P waves.</source>
      <translation>Mỗi tuyến chỉ giải ngược cho một loại sóng, mà đây là sóng S lẫn trong sóng P.</translation>
    </message>
    <message numerus="yes">
      <source>Phases {phases} ({count} [pick|picks]) are S waves among P waves, so they are excluded.</source>
      <translation>
        <numerusform>Các pha {phases} ({count} điểm đo) là sóng S lẫn trong sóng P nên bị loại.</numerusform>
      </translation>
    </message>
    <message>
      <source>The file has no phase {phases}. Its phases are: {present}.</source>
      <translation>Tệp không có pha {phases}. Các pha trong tệp: {present}.</translation>
    </message>
    <message>
      <source>Curve {name} of the file went to: {curve}.</source>
      <translation>Biểu đồ {name} của tệp được xếp vào: {curve}.</translation>
    </message>
    <message>
      <source>The file has no curve {names}. It names no phases, so --phases counts its curves from 1, as in 2=r1.</source>
      <translation>Tệp không có biểu đồ {names}. Tệp không ghi tên pha, nên --phases đánh số các biểu đồ từ 1, ví dụ 2=r1.</translation>
    </message>
    <message>
      <source>{flag} does not apply to {file}, and was not used.</source>
      <translation>{flag} không áp dụng cho {file} nên không được dùng.</translation>
    </message>
    <message>
      <source>No pick lies on that side of the source, which is at X = {x:position}.</source>
      <translation>Không có điểm đo nào ở phía đó của nguồn (X = {x:position}).</translation>
    </message>
    <message>
      <source>“{curve}” is shaped like a reflection, which no refracted wave is. Make it one in its header, or with --phases.</source>
      <translation>“{curve}” có dạng của sóng phản xạ, điều không có ở sóng khúc xạ. Hãy đổi nó thành sóng phản xạ ở tiêu đề cột hoặc bằng --phases.</translation>
    </message>
    <message>
      <source>“{curve}” is shaped like a reflection, or like the curve of a buried source. Make it a reflection in its header or with --phases 1=r1, or have the source's depth found (--inflection-x auto).</source>
      <translation>“{curve}” có dạng của sóng phản xạ hoặc của nguồn chôn sâu. Hãy đổi nó thành sóng phản xạ ở tiêu đề cột hoặc bằng --phases 1=r1, hoặc cho tìm độ sâu nguồn (--inflection-x auto).</translation>
    </message>
    <message>
      <source>S waves: {notice}</source>
      <translation>Sóng S: {notice}</translation>
    </message>
    <message>
      <source>The S waves gave no model, so only the P waves are shown. {problem}</source>
      <translation>Sóng S không cho ra mô hình, nên chỉ hiển thị sóng P. {problem}</translation>
    </message>
    <message>
      <source>The known layers have P velocities. For the S waves they were divided by {ratio:.2f}, the ratio of the nearest picks' times. If their Vp/Vs is another, invert the S waves in a project of their own.</source>
      <translation>Các lớp đã biết mang vận tốc sóng P. Với sóng S, chúng được chia cho {ratio:.2f}, là tỉ số thời gian của các điểm đo gần nhất. Nếu Vp/Vs của chúng khác, hãy giải ngược sóng S trong một dự án riêng.</translation>
    </message>
    <message>
      <source>P and S waves share the boundary at {depth:length}. Alone, P waves put it at {p:length} and S waves at {s:length}. Common boundaries can be switched off under Parameters.</source>
      <translation>Sóng P và S có chung ranh giới ở {depth:length}. Tính riêng, sóng P cho {p:length} và sóng S cho {s:length}. Có thể tắt ranh giới chung trong phần Tham số.</translation>
    </message>
    <message>
      <source>Only the {wave} waves show a boundary at {depth:length}, so it was not made common. The water table, for one, is a boundary for P waves alone.</source>
      <translation>Chỉ sóng {wave} cho thấy ranh giới ở {depth:length}, nên nó không được coi là ranh giới chung. Chẳng hạn, mực nước ngầm chỉ là ranh giới đối với sóng P.</translation>
    </message>
    <message>
      <source>From {top:length} down, Vp/Vs is {ratio:.2f}: Poisson's ratio is negative, which is rare in rock. Check that both waves show the same layer there.</source>
      <translation>Từ {top:length} trở xuống, Vp/Vs là {ratio:.2f}: hệ số Poisson âm, điều hiếm gặp ở đất đá. Hãy kiểm tra xem hai sóng có cùng ứng với một lớp ở đó không.</translation>
    </message>
    <message>
      <source>From {top:length} down, Vp/Vs is {ratio:.2f}, which no solid has. Check which curves are S waves.</source>
      <translation>Từ {top:length} trở xuống, Vp/Vs là {ratio:.2f}, không vật rắn nào có giá trị này. Hãy kiểm tra biểu đồ nào là sóng S.</translation>
    </message>
    <message>
      <source>The P and S velocities cannot belong to the same rock.</source>
      <translation>Vận tốc sóng P và S không thể thuộc cùng một loại đá.</translation>
    </message>
    <message>
      <source>The P waves fit, but see the warnings about the S waves.</source>
      <translation>Sóng P khớp, nhưng hãy xem các cảnh báo về sóng S.</translation>
    </message>
    <message>
      <source>The file has Vp and Vs as they were found. Density is filler, and so is a velocity below the end of its own model. The deeper model ends at {depth:length}.</source>
      <translation>Tệp chứa Vp và Vs đã tìm được. Mật độ là giá trị điền tạm, vận tốc bên dưới đáy mô hình của chính nó cũng vậy. Mô hình sâu hơn kết thúc ở {depth:length}.</translation>
    </message>
    <message>
      <source>The file has Vs as it was found, down to {depth:length}. Vp, which is √3 times Vs, density and all below that depth are filler.</source>
      <translation>Tệp chứa Vs đã tìm được, đến {depth:length}. Vp (bằng √3 lần Vs), mật độ và mọi giá trị sâu hơn đều là điền tạm.</translation>
    </message>
    <message>
      <source>An INV1 file holds one wave, so the S curves were left out of it.</source>
      <translation>Tệp INV1 chỉ chứa một loại sóng, nên các biểu đồ sóng S không được ghi.</translation>
    </message>
    <message>
      <source>An INV1 file cannot say that its curves are S waves: it will open as P.</source>
      <translation>Tệp INV1 không ghi được rằng đây là sóng S: khi mở sẽ là sóng P.</translation>
    </message>
    <message>
      <source>A curve seems to be another wave than it was taken for: see the first message.</source>
      <translation>Có vẻ một biểu đồ bị coi nhầm là loại sóng khác: xem thông báo đầu tiên.</translation>
    </message>
    <message>
      <source>{shape} As it stands, the run was refused: {problem}</source>
      <translation>{shape} Với dữ liệu hiện tại, không thể tính: {problem}</translation>
    </message>
  </context>
</TS>
