<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="vi" sourcelanguage="en">
  <context>
    <name>tables</name>
    <message>
      <source>To be split, a branch needs at least four picks that take part in the run.</source>
      <translation>Để chia một nhánh, cần ít nhất bốn điểm đo tham gia tính toán.</translation>
    </message>
    <message>
      <source>Automatic branches</source>
      <translation>Chia nhánh tự động</translation>
    </message>
    <message>
      <source>Break at offset</source>
      <translation>Vị trí điểm gãy</translation>
    </message>
    <message>
      <source>Add a break</source>
      <translation>Thêm điểm gãy</translation>
    </message>
    <message>
      <source>Remove the break</source>
      <translation>Xóa điểm gãy</translation>
    </message>
    <message>
      <source>Back to the proposal</source>
      <translation>Trở về đề xuất</translation>
    </message>
    <message>
      <source>Each branch needs at least two picks. Move or remove the break that leaves fewer.</source>
      <translation>Mỗi nhánh cần ít nhất hai điểm đo. Hãy dời hoặc xóa điểm gãy làm nhánh có ít hơn.</translation>
    </message>
    <message>
      <source>A new branch begins where the apparent velocity jumps. Drag a dashed line to move a break, click a plot to add one, or right-click a line to remove it.</source>
      <translation>Nhánh mới bắt đầu ở nơi vận tốc biểu kiến nhảy bậc. Kéo đường nét đứt để dời điểm gãy, nhấp vào đồ thị để thêm, hoặc nhấp chuột phải vào đường để xóa.</translation>
    </message>
    <message>
      <source>{curve}: RMS {rms}</source>
      <translation>{curve}: RMS {rms}</translation>
    </message>
    <message>
      <source>No kink stands out from the scatter: the curve is best left as one branch.</source>
      <translation>Không có điểm gãy nào nổi bật so với độ phân tán: nên giữ biểu đồ là một nhánh.</translation>
    </message>
    <message>
      <source>The picks allow this break, but do not call for it.</source>
      <translation>Các điểm đo cho phép điểm gãy này, nhưng không đòi hỏi phải có.</translation>
    </message>
    <message>
      <source>Looking for branches…</source>
      <translation>Đang tìm các nhánh…</translation>
    </message>
    <message>
      <source>By a given velocity</source>
      <translation>Theo vận tốc cho trước</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>Tự động</translation>
    </message>
    <message>
      <source>No reduction</source>
      <translation>Không rút gọn</translation>
    </message>
    <message>
      <source>Plots and reports show T − X/V, which spreads the branches apart. It does not change the result.</source>
      <translation>Đồ thị và báo cáo hiển thị T − X/V để tách rõ các nhánh. Điều này không làm đổi kết quả.</translation>
    </message>
    <message>
      <source>Reduction in plots</source>
      <translation>Rút gọn trên đồ thị</translation>
    </message>
    <message>
      <source>Reduction velocity</source>
      <translation>Vận tốc rút gọn</translation>
    </message>
    <message>
      <source>Offset</source>
      <translation>Khoảng cách</translation>
    </message>
    <message>
      <source>Time, as plotted</source>
      <translation>Thời gian trên đồ thị</translation>
    </message>
    <message>
      <source>Velocity</source>
      <translation>Vận tốc</translation>
    </message>
    <message>
      <source>Depth</source>
      <translation>Độ sâu</translation>
    </message>
    <message>
      <source>automatic</source>
      <translation>tự động</translation>
    </message>
    <message>
      <source>The range must end above its start.</source>
      <translation>Cuối khoảng phải lớn hơn đầu khoảng.</translation>
    </message>
    <message>
      <source>From</source>
      <translation>Từ</translation>
    </message>
    <message>
      <source>To</source>
      <translation>Đến</translation>
    </message>
    <message>
      <source>An end left empty follows the data.</source>
      <translation>Đầu để trống sẽ tự theo số liệu.</translation>
    </message>
    <message>
      <source>Ranges of the axes</source>
      <translation>Khoảng của các trục</translation>
    </message>
    <message>
      <source>Forward modelling</source>
      <translation>Bài toán thuận</translation>
    </message>
    <message>
      <source>Type or paste layers from the top down: the plots show their curves over the picks. Leave the velocity at the base empty for a uniform layer. An empty table draws nothing.</source>
      <translation>Nhập hoặc dán các lớp từ trên xuống: đồ thị sẽ vẽ biểu đồ thời khoảng của chúng lên các điểm đo. Với lớp đồng nhất, để trống vận tốc ở đáy. Bảng trống thì không vẽ gì.</translation>
    </message>
    <message>
      <source>Take the layer summary</source>
      <translation>Lấy bảng tóm tắt lớp</translation>
    </message>
    <message>
      <source>The result as a few thick layers, which are easy to vary.</source>
      <translation>Kết quả dưới dạng vài lớp dày, dễ thay đổi.</translation>
    </message>
    <message>
      <source>Take the whole result</source>
      <translation>Lấy toàn bộ kết quả</translation>
    </message>
    <message>
      <source>Every thin layer of the result, which give its curves exactly.</source>
      <translation>Mọi lớp mỏng của kết quả; chúng cho lại chính xác các biểu đồ thời khoảng.</translation>
    </message>
    <message>
      <source>pasted cells</source>
      <translation>các ô đã dán</translation>
    </message>
    <message>
      <source>Offsets and times, X(p) and T(p)</source>
      <translation>Khoảng cách và thời gian, X(p) và T(p)</translation>
    </message>
    <message>
      <source>Offsets alone, X(p)</source>
      <translation>Chỉ khoảng cách, X(p)</translation>
    </message>
    <message>
      <source>not known</source>
      <translation>chưa biết</translation>
    </message>
    <message>
      <source>no waveguides</source>
      <translation>không có</translation>
    </message>
    <message>
      <source>As on ordinary ground</source>
      <translation>Như nền đất thông thường</translation>
    </message>
    <message>
      <source>As stated below</source>
      <translation>Như nêu bên dưới</translation>
    </message>
    <message>
      <source>None: the layers are level</source>
      <translation>Không có: các lớp nằm ngang</translation>
    </message>
    <message>
      <source>Refine against the picks</source>
      <translation>Tinh chỉnh theo điểm đo</translation>
    </message>
    <message>
      <source>Finish with a least-squares fit to the picks themselves, which is kept only if it helps.</source>
      <translation>Kết thúc bằng phép khớp bình phương tối thiểu với chính các điểm đo; chỉ giữ lại nếu kết quả tốt hơn.</translation>
    </message>
    <message>
      <source>Robust fit</source>
      <translation>Khớp bền vững</translation>
    </message>
    <message>
      <source>Picks far from their curve count for less. They are ringed in the plots and listed, never dropped.</source>
      <translation>Các điểm đo nằm xa đường cong có trọng số nhỏ hơn. Chúng được khoanh trên đồ thị và liệt kê, không bao giờ bị bỏ.</translation>
    </message>
    <message>
      <source>Split into branches automatically</source>
      <translation>Tự động chia nhánh</translation>
    </message>
    <message>
      <source>At each run, find where a single column of first arrivals breaks into branches. The table stays as it is.</source>
      <translation>Mỗi lần tính, tìm nơi một cột sóng đến đầu tiên tách thành các nhánh. Bảng được giữ nguyên.</translation>
    </message>
    <message>
      <source>Compute reflected waves</source>
      <translation>Tính sóng phản xạ</translation>
    </message>
    <message>
      <source>Draw the reflections from the model's boundaries, whether or not they were picked.</source>
      <translation>Vẽ sóng phản xạ từ các ranh giới của mô hình, dù có điểm đo hay không.</translation>
    </message>
    <message>
      <source>Common boundaries for P and S waves</source>
      <translation>Ranh giới chung cho sóng P và S</translation>
    </message>
    <message>
      <source>A boundary that both waves put at about one depth gets the same depth in both models.</source>
      <translation>Ranh giới mà cả hai sóng đều cho ở độ sâu gần bằng nhau sẽ có cùng độ sâu trong cả hai mô hình.</translation>
    </message>
    <message>
      <source>The number must lie between {low} and {high}.</source>
      <translation>Số phải nằm trong khoảng từ {low} đến {high}.</translation>
    </message>
    <message>
      <source>List branch numbers, counted from 1, such as “1, 3”.</source>
      <translation>Hãy liệt kê số thứ tự các nhánh, đếm từ 1, ví dụ “1, 3”.</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Phương pháp</translation>
    </message>
    <message>
      <source>Fit the offset of each ray alone, or its offset and its time together, which is steadier on noisy picks.</source>
      <translation>Chỉ khớp khoảng cách của từng tia, hoặc khớp cả khoảng cách lẫn thời gian; cách sau ổn định hơn khi có nhiễu.</translation>
    </message>
    <message>
      <source>Velocity at the surface</source>
      <translation>Vận tốc tại bề mặt</translation>
    </message>
    <message>
      <source>If it is known, it fixes the slope of the first branch at the source.</source>
      <translation>Nếu đã biết, nó xác định độ dốc của nhánh đầu tiên tại nguồn.</translation>
    </message>
    <message>
      <source>Smoothing</source>
      <translation>Làm trơn</translation>
    </message>
    <message>
      <source>From −3 (follows the picks closely) to 3 (very smooth). Empty or 0 chooses it from the picks' scatter.</source>
      <translation>Từ −3 (bám sát các điểm đo) đến 3 (rất trơn). Để trống hoặc 0 thì chọn theo độ phân tán của các điểm đo.</translation>
    </message>
    <message>
      <source>Waveguides under branches</source>
      <translation>Lớp vận tốc thấp dưới các nhánh</translation>
    </message>
    <message>
      <source>The numbers of the branches that have a low-velocity layer under them, such as “1, 3”.</source>
      <translation>Số thứ tự các nhánh có lớp vận tốc thấp bên dưới, ví dụ “1, 3”.</translation>
    </message>
    <message>
      <source>Lowest velocity in a waveguide</source>
      <translation>Vận tốc nhỏ nhất trong lớp vận tốc thấp</translation>
    </message>
    <message>
      <source>Without reflections a waveguide is not unique. This bounds how slow, and so how thin, it may be.</source>
      <translation>Không có sóng phản xạ thì lớp vận tốc thấp không duy nhất. Giá trị này là giới hạn dưới của vận tốc, và do đó của bề dày lớp.</translation>
    </message>
    <message>
      <source>Lateral change in the errors</source>
      <translation>Biến đổi ngang trong sai số</translation>
    </message>
    <message>
      <source>One shot cannot see all the change along the line, so the band and every ± allow for some. This does not move the model.</source>
      <translation>Một điểm nổ không thấy hết biến đổi dọc tuyến, nên dải sai số và mọi ± đều tính đến một phần. Điều này không làm đổi mô hình.</translation>
    </message>
    <message>
      <source>Change in layer thickness</source>
      <translation>Mức thay đổi bề dày lớp</translation>
    </message>
    <message>
      <source>By how much a layer's thickness typically varies along the spread, as one standard deviation.</source>
      <translation>Bề dày một lớp thường thay đổi bao nhiêu dọc tuyến thu, tính bằng một độ lệch chuẩn.</translation>
    </message>
    <message>
      <source>Positions on the line</source>
      <translation>Vị trí trên tuyến</translation>
    </message>
    <message>
      <source>Distances from the shot, to its right</source>
      <translation>Khoảng cách từ điểm nổ, về bên phải</translation>
    </message>
    <message>
      <source>Distances from the shot, to its left</source>
      <translation>Khoảng cách từ điểm nổ, về bên trái</translation>
    </message>
    <message>
      <source>The shot in the tables stands at</source>
      <translation>Điểm nổ trong bảng nằm tại</translation>
    </message>
    <message>
      <source>Its X are</source>
      <translation>X của nó là</translation>
    </message>
    <message>
      <source>Distances are turned into positions.</source>
      <translation>Khoảng cách sẽ được đổi thành vị trí.</translation>
    </message>
    <message>
      <source>The new shot stands at</source>
      <translation>Điểm nổ mới nằm tại</translation>
    </message>
    <message>
      <source>Its depth under the ground</source>
      <translation>Độ sâu của nó dưới mặt đất</translation>
    </message>
    <message>
      <source>In a line, X is the receiver’s position. If you paste distances from the shot instead, turn them into positions with Edit → Shots → Position of this shot.</source>
      <translation>Trên một tuyến, X là vị trí máy thu. Nếu bạn dán khoảng cách từ điểm nổ, hãy đổi chúng thành vị trí bằng Sửa → Các điểm nổ → Vị trí điểm nổ này.</translation>
    </message>
    <message>
      <source>Add a shot</source>
      <translation>Thêm điểm nổ</translation>
    </message>
    <message>
      <source>Position of this shot</source>
      <translation>Vị trí điểm nổ này</translation>
    </message>
    <message>
      <source>Elevations</source>
      <translation>Độ cao</translation>
    </message>
    <message>
      <source>The first station stands at</source>
      <translation>Trạm đầu tiên nằm tại</translation>
    </message>
    <message>
      <source>Paste the ground’s elevation along the line. It is straight between the points, and level beyond them. A table of station, easting, northing and elevation is projected on the line.</source>
      <translation>Dán độ cao mặt đất dọc tuyến. Mặt đất là thẳng giữa các điểm, và nằm ngang ở ngoài chúng. Bảng gồm số trạm, tọa độ Đông, tọa độ Bắc và độ cao sẽ được chiếu lên tuyến.</translation>
    </message>
    <message>
      <source>One position has two different elevations.</source>
      <translation>Một vị trí có hai độ cao khác nhau.</translation>
    </message>
    <message>
      <source>These points do not lie along the receivers. Check their units and their columns.</source>
      <translation>Các điểm này không nằm dọc theo tuyến máy thu. Hãy kiểm tra đơn vị và các cột.</translation>
    </message>
    <message>
      <source>Shot</source>
      <translation>Điểm nổ</translation>
    </message>
    <message>
      <source>Elevation</source>
      <translation>Độ cao</translation>
    </message>
    <message>
      <source>Parameters</source>
      <translation>Tham số</translation>
    </message>
    <message>
      <source>from the water wave, or else {velocity}</source>
      <translation>theo sóng trong nước, nếu không thì {velocity}</translation>
    </message>
    <message>
      <source>Source on the floor</source>
      <translation>Đặt nguồn ở đáy biển</translation>
    </message>
    <message>
      <source>Survey</source>
      <translation>Khảo sát</translation>
    </message>
    <message>
      <source>Inversion</source>
      <translation>Giải ngược</translation>
    </message>
    <message>
      <source>Known layers</source>
      <translation>Các lớp đã biết</translation>
    </message>
    <message>
      <source>Sea</source>
      <translation>Biển</translation>
    </message>
    <message>
      <source>Plots</source>
      <translation>Đồ thị</translation>
    </message>
    <message>
      <source>Layers known from the top down, as from a borehole. The first branch lies under them. Leave the velocity at the base empty for a uniform layer.</source>
      <translation>Các lớp đã biết từ trên xuống, chẳng hạn theo lỗ khoan. Nhánh đầu tiên nằm dưới các lớp này. Với lớp đồng nhất, để trống vận tốc ở đáy.</translation>
    </message>
    <message>
      <source>Water depths along the profile make the survey marine; on land, leave the table empty. The source is the end that all rays share, such as a bottom seismometer. The other end is at sea level. Its direct wave through the water goes in Branch 1, and gives what you leave open.</source>
      <translation>Có độ sâu nước dọc tuyến thì đây là khảo sát biển; trên đất liền hãy để trống bảng. Nguồn là đầu chung của mọi tia, chẳng hạn trạm địa chấn đáy biển. Đầu kia nằm ở mực nước biển. Hãy đặt sóng trực tiếp trong nước vào Nhánh 1: nó cho các giá trị mà bạn để trống.</translation>
    </message>
    <message>
      <source>Velocity in the water</source>
      <translation>Vận tốc trong nước</translation>
    </message>
    <message>
      <source>Sea water has {low} to {high}.</source>
      <translation>Trong nước biển là từ {low} đến {high}.</translation>
    </message>
    <message>
      <source>Set the source depth to the water depth at the source's position.</source>
      <translation>Đặt độ sâu nguồn bằng độ sâu nước tại vị trí nguồn.</translation>
    </message>
    <message>
      <source>Give the water depths and the source's position first.</source>
      <translation>Hãy nhập độ sâu nước và vị trí nguồn trước.</translation>
    </message>
    <message>
      <source>Source depth</source>
      <translation>Độ sâu nguồn</translation>
    </message>
    <message>
      <source>Import: {name}</source>
      <translation>Nhập: {name}</translation>
    </message>
    <message numerus="yes">
      <source>{count} [pick|picks]</source>
      <translation>
        <numerusform>{count} điểm đo</numerusform>
      </translation>
    </message>
    <message>
      <source>The file holds several jobs. Choose the one to open.</source>
      <translation>Tệp chứa nhiều bài tính. Hãy chọn bài cần mở.</translation>
    </message>
    <message>
      <source>Read in {units}, these picks travel at about {velocity}, which no seismic wave does. What units are they in?

If the times are reduced, keep them, and give their reduction velocity under Parameters.</source>
      <translation>Nếu đọc theo {units}, các điểm đo này cho vận tốc khoảng {velocity}, không sóng địa chấn nào như vậy. Chúng dùng đơn vị nào?

Nếu thời gian đã rút gọn, hãy giữ nguyên và nhập vận tốc rút gọn trong Tham số.</translation>
    </message>
    <message>
      <source>Keep as read</source>
      <translation>Giữ nguyên</translation>
    </message>
    <message>
      <source>{length} and {time}</source>
      <translation>{length} và {time}</translation>
    </message>
    <message>
      <source>Record section</source>
      <translation>Băng địa chấn</translation>
    </message>
    <message>
      <source>Another file…</source>
      <translation>Tệp khác…</translation>
    </message>
    <message>
      <source>From the trace headers</source>
      <translation>Từ phần đầu mạch</translation>
    </message>
    <message>
      <source>Evenly spaced</source>
      <translation>Cách đều</translation>
    </message>
    <message>
      <source>not reduced</source>
      <translation>không rút gọn</translation>
    </message>
    <message>
      <source>Wiggle traces</source>
      <translation>Dạng đường sóng</translation>
    </message>
    <message>
      <source>Grey image</source>
      <translation>Ảnh thang xám</translation>
    </message>
    <message>
      <source>The side that has the picks</source>
      <translation>Phía có các điểm đo</translation>
    </message>
    <message>
      <source>Negative offsets</source>
      <translation>Khoảng cách âm</translation>
    </message>
    <message>
      <source>Positive offsets</source>
      <translation>Khoảng cách dương</translation>
    </message>
    <message>
      <source>Remove the section</source>
      <translation>Bỏ băng địa chấn</translation>
    </message>
    <message>
      <source>The number cannot be zero.</source>
      <translation>Số không được bằng không.</translation>
    </message>
    <message>
      <source>Offsets of the traces</source>
      <translation>Khoảng cách của các mạch</translation>
    </message>
    <message>
      <source>The headers' offset field is used, or else their coordinates. Type the offsets if both are empty or wrong.</source>
      <translation>Dùng trường khoảng cách trong phần đầu mạch, nếu không có thì dùng tọa độ. Hãy tự nhập nếu cả hai đều trống hoặc sai.</translation>
    </message>
    <message>
      <source>First trace's offset</source>
      <translation>Khoảng cách mạch đầu</translation>
    </message>
    <message>
      <source>Negative if the first trace lies before the source.</source>
      <translation>Âm nếu mạch đầu nằm trước nguồn.</translation>
    </message>
    <message>
      <source>Trace spacing</source>
      <translation>Bước giữa các mạch</translation>
    </message>
    <message>
      <source>Negative if the traces run toward smaller offsets.</source>
      <translation>Âm nếu các mạch chạy về phía khoảng cách nhỏ hơn.</translation>
    </message>
    <message>
      <source>The traces are reduced by</source>
      <translation>Vận tốc rút gọn của mạch</translation>
    </message>
    <message>
      <source>The reduction velocity that was applied when the file was written. Leave it empty for true times.</source>
      <translation>Vận tốc rút gọn đã áp dụng khi ghi tệp. Để trống nếu là thời gian thực.</translation>
    </message>
    <message>
      <source>Side</source>
      <translation>Phía</translation>
    </message>
    <message>
      <source>Of a split spread, one side is drawn at a time.</source>
      <translation>Với chặng thu hai cánh, mỗi lần chỉ vẽ một phía.</translation>
    </message>
    <message>
      <source>Drawn as</source>
      <translation>Cách vẽ</translation>
    </message>
    <message>
      <source>An image suits many traces, and wiggles a few.</source>
      <translation>Ảnh hợp với nhiều mạch, dạng đường sóng hợp với ít mạch.</translation>
    </message>
    <message>
      <source>Gain</source>
      <translation>Khuếch đại</translation>
    </message>
    <message>
      <source>At 1, the peak of each trace just reaches the next trace.</source>
      <translation>Khi bằng 1, đỉnh của mỗi mạch vừa chạm mạch kế tiếp.</translation>
    </message>
    <message numerus="yes">
      <source>{count} [trace|traces] · Offsets: {first} to {last} · Length: {length}</source>
      <translation>
        <numerusform>Số mạch: {count} · Khoảng cách: từ {first} đến {last} · Độ dài: {length}</numerusform>
      </translation>
    </message>
    <message>
      <source>All shots</source>
      <translation>Tất cả điểm nổ</translation>
    </message>
    <message>
      <source>Both sides</source>
      <translation>Cả hai phía</translation>
    </message>
    <message>
      <source>Left of the shot</source>
      <translation>Bên trái điểm nổ</translation>
    </message>
    <message>
      <source>Right of the shot</source>
      <translation>Bên phải điểm nổ</translation>
    </message>
    <message numerus="yes">
      <source>x = {position} {unit}, {count} [pick|picks]</source>
      <translation>
        <numerusform>x = {position} {unit}, {count} điểm đo</numerusform>
      </translation>
    </message>
    <message>
      <source>All the shots are opened, and this one is shown first. A click on a pick chooses it too.</source>
      <translation>Mọi điểm nổ đều được mở, và điểm này hiện trước. Nhấp vào một điểm đo cũng chọn được nó.</translation>
    </message>
    <message>
      <source>Over a dipping boundary the two sides differ: invert them one at a time.</source>
      <translation>Trên ranh giới nghiêng, hai phía khác nhau: hãy giải ngược từng phía.</translation>
    </message>
    <message>
      <source>These roles fit the picks of all shots best. Change any that you know better:</source>
      <translation>Các vai trò này khớp nhất với điểm đo của mọi điểm nổ. Hãy sửa nếu bạn biết rõ hơn:</translation>
    </message>
    <message>
      <source>Choose the curve that each phase belongs to:</source>
      <translation>Chọn biểu đồ ứng với từng pha:</translation>
    </message>
    <message>
      <source>Not used</source>
      <translation>Không dùng</translation>
    </message>
    <message>
      <source>Thickness</source>
      <translation>Bề dày</translation>
    </message>
    <message>
      <source>V at the top</source>
      <translation>V ở nóc</translation>
    </message>
    <message>
      <source>V at the base</source>
      <translation>V ở đáy</translation>
    </message>
    <message>
      <source>From a file…</source>
      <translation>Từ tệp…</translation>
    </message>
    <message>
      <source>Clear the table</source>
      <translation>Xóa sạch bảng</translation>
    </message>
    <message>
      <source>Tables</source>
      <translation>Bảng</translation>
    </message>
    <message>
      <source>Open a table</source>
      <translation>Mở bảng</translation>
    </message>
    <message numerus="yes">
      <source>{count} more [message|messages]</source>
      <translation>
        <numerusform>Còn {count} thông báo khác</numerusform>
      </translation>
    </message>
    <message>
      <source>Position X</source>
      <translation>Vị trí X</translation>
    </message>
    <message>
      <source>Water depth</source>
      <translation>Độ sâu nước</translation>
    </message>
    <message>
      <source>Flat Earth</source>
      <translation>Trái Đất phẳng</translation>
    </message>
    <message>
      <source>Sphere, X along the surface</source>
      <translation>Hình cầu, X dọc bề mặt</translation>
    </message>
    <message>
      <source>Sphere, X in degrees</source>
      <translation>Hình cầu, X tính bằng độ</translation>
    </message>
    <message>
      <source>As typed below</source>
      <translation>Như nhập bên dưới</translation>
    </message>
    <message>
      <source>Unknown: find it from the picks</source>
      <translation>Chưa biết: tìm từ các điểm đo</translation>
    </message>
    <message>
      <source>Known</source>
      <translation>Đã biết</translation>
    </message>
    <message>
      <source>Unknown: search for the inflection</source>
      <translation>Chưa biết: tìm điểm uốn</translation>
    </message>
    <message>
      <source>Unknown: the inflection is given</source>
      <translation>Chưa biết: cho trước điểm uốn</translation>
    </message>
    <message>
      <source>no limit</source>
      <translation>không giới hạn</translation>
    </message>
    <message>
      <source>Title</source>
      <translation>Tiêu đề</translation>
    </message>
    <message>
      <source>Printed on reports and saved pictures.</source>
      <translation>Được in trên báo cáo và hình đã lưu.</translation>
    </message>
    <message>
      <source>Geometry</source>
      <translation>Hình học</translation>
    </message>
    <message>
      <source>Choose a sphere for offsets beyond a few hundred kilometres. The numbers in the tables are not converted.</source>
      <translation>Chọn hình cầu khi khoảng cách vượt vài trăm kilômét. Các số trong bảng không được chuyển đổi.</translation>
    </message>
    <message>
      <source>Times in the tables are reduced by</source>
      <translation>Vận tốc rút gọn trong bảng</translation>
    </message>
    <message>
      <source>If the tables hold T − X/V instead of travel times, give that V. Leave it empty for true times.</source>
      <translation>Nếu bảng chứa T − X/V thay cho thời gian truyền, hãy nhập V đó. Để trống nếu là thời gian thực.</translation>
    </message>
    <message>
      <source>The time shift is</source>
      <translation>Độ dịch thời gian</translation>
    </message>
    <message>
      <source>If the trigger was off, every pick is early or late by the same time. Picks of the direct wave show by how much.</source>
      <translation>Nếu mốc kích nổ bị lệch, mọi điểm đo đều sớm hoặc trễ cùng một khoảng thời gian. Các điểm đo của sóng trực tiếp cho biết độ lệch đó.</translation>
    </message>
    <message>
      <source>Every pick is late by</source>
      <translation>Mọi điểm đo bị trễ</translation>
    </message>
    <message>
      <source>Negative if the picks are early. It is taken off the times, and the tables stay as they are.</source>
      <translation>Là số âm nếu các điểm đo bị sớm. Giá trị này được trừ khỏi thời gian, còn các bảng giữ nguyên.</translation>
    </message>
    <message>
      <source>Source position X</source>
      <translation>Vị trí nguồn X</translation>
    </message>
    <message>
      <source>Offsets are measured from here, on either side. Leave 0 if the tables hold offsets.</source>
      <translation>Khoảng cách được đo từ đây, về cả hai phía. Để 0 nếu bảng đã chứa khoảng cách.</translation>
    </message>
    <message>
      <source>The source's depth is</source>
      <translation>Tình trạng độ sâu nguồn</translation>
    </message>
    <message>
      <source>An unknown depth is found from the inflection of the first branch, where rays leave the source horizontally.</source>
      <translation>Độ sâu chưa biết được tìm từ điểm uốn của nhánh đầu tiên, nơi tia rời nguồn theo phương ngang.</translation>
    </message>
    <message>
      <source>Positive down from sea level, or on land from the datum. A buried source needs known layers down to it.</source>
      <translation>Dương hướng xuống từ mực nước biển, trên đất liền thì từ mặt chuẩn. Nguồn ở sâu cần các lớp đã biết xuống tới độ sâu của nó.</translation>
    </message>
    <message>
      <source>Inflection at X</source>
      <translation>X của điểm uốn</translation>
    </message>
    <message>
      <source>Where the first branch turns from bending up to bending down, in the tables' X.</source>
      <translation>Nơi nhánh đầu tiên chuyển từ cong lên sang cong xuống, theo X của bảng.</translation>
    </message>
    <message>
      <source>Picks outside this range of offsets stay in the table, but take no part in the run.</source>
      <translation>Các điểm đo ngoài phạm vi khoảng cách này vẫn ở trong bảng nhưng không tham gia tính toán.</translation>
    </message>
    <message>
      <source>Least offset used</source>
      <translation>Khoảng cách nhỏ nhất được dùng</translation>
    </message>
    <message>
      <source>Greatest offset used</source>
      <translation>Khoảng cách lớn nhất được dùng</translation>
    </message>
    <message>
      <source>Point: 1.5</source>
      <translation>Dấu chấm: 1.5</translation>
    </message>
    <message>
      <source>Comma: 1,5</source>
      <translation>Dấu phẩy: 1,5</translation>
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
      <source>hh:mm:ss</source>
      <translation>hh:mm:ss</translation>
    </message>
    <message>
      <source>Origin time</source>
      <translation>Thời điểm gốc</translation>
    </message>
    <message>
      <source>Sheet</source>
      <translation>Trang tính</translation>
    </message>
    <message>
      <source>Encoding</source>
      <translation>Bảng mã</translation>
    </message>
    <message>
      <source>Decimal mark</source>
      <translation>Dấu thập phân</translation>
    </message>
    <message>
      <source>Distances in</source>
      <translation>Đơn vị khoảng cách</translation>
    </message>
    <message>
      <source>Times in</source>
      <translation>Đơn vị thời gian</translation>
    </message>
    <message>
      <source>Check what each column holds. Each distance column and its time column make one curve.</source>
      <translation>Hãy kiểm tra nội dung từng cột. Mỗi cột khoảng cách cùng cột thời gian của nó tạo thành một biểu đồ.</translation>
    </message>
    <message>
      <source>km</source>
      <translation>km</translation>
    </message>
    <message>
      <source>Typical distance over time: {velocity}</source>
      <translation>Tỉ số khoảng cách trên thời gian điển hình: {velocity}</translation>
    </message>
    <message>
      <source>No row has both a distance and a time in these columns.</source>
      <translation>Không hàng nào có đủ khoảng cách và thời gian trong các cột này.</translation>
    </message>
    <message>
      <source>Distance X</source>
      <translation>Khoảng cách X</translation>
    </message>
    <message>
      <source>Time T</source>
      <translation>Thời gian T</translation>
    </message>
    <message>
      <source>Reverse T</source>
      <translation>T ngược</translation>
    </message>
    <message>
      <source>Error of T</source>
      <translation>Sai số của T</translation>
    </message>
    <message>
      <source>Phase</source>
      <translation>Pha</translation>
    </message>
    <message>
      <source>Shot's X</source>
      <translation>X điểm nổ</translation>
    </message>
    <message>
      <source>Shot elev.</source>
      <translation>Cao độ nổ</translation>
    </message>
    <message>
      <source>Receiver elev.</source>
      <translation>Cao độ thu</translation>
    </message>
    <message>
      <source>Record no.</source>
      <translation>Số bản ghi</translation>
    </message>
    <message>
      <source>Shot's depth</source>
      <translation>Độ sâu điểm nổ</translation>
    </message>
    <message>
      <source>Shot's northing</source>
      <translation>Y điểm nổ (Bắc)</translation>
    </message>
    <message>
      <source>Receiver's northing</source>
      <translation>Y máy thu (Bắc)</translation>
    </message>
    <message>
      <source>Cyrillic (Windows)</source>
      <translation>Kirin (Windows)</translation>
    </message>
    <message>
      <source>Cyrillic (DOS)</source>
      <translation>Kirin (DOS)</translation>
    </message>
    <message>
      <source>Vietnamese (Windows)</source>
      <translation>Tiếng Việt (Windows)</translation>
    </message>
    <message>
      <source>Western (Windows)</source>
      <translation>Tây Âu (Windows)</translation>
    </message>
    <message>
      <source>Reading the data…</source>
      <translation>Đang đọc số liệu…</translation>
    </message>
    <message>
      <source>Refracted waves</source>
      <translation>Sóng khúc xạ</translation>
    </message>
    <message>
      <source>Reflected waves</source>
      <translation>Sóng phản xạ</translation>
    </message>
    <message>
      <source>Move picks to</source>
      <translation>Chuyển các điểm đo sang</translation>
    </message>
    <message>
      <source>What the curve is…</source>
      <translation>Biểu đồ này là sóng gì…</translation>
    </message>
    <message>
      <source>Start a new branch at this pick</source>
      <translation>Bắt đầu nhánh mới từ điểm này</translation>
    </message>
    <message>
      <source>Merge with the next branch</source>
      <translation>Gộp với nhánh tiếp theo</translation>
    </message>
    <message>
      <source>Shot {number}</source>
      <translation>Điểm nổ {number}</translation>
    </message>
    <message>
      <source>X is the receiver’s position on the line. Double-click here to see this shot alone.</source>
      <translation>X là vị trí máy thu trên tuyến. Nhấp đúp vào đây để xem riêng điểm nổ này.</translation>
    </message>
    <message>
      <source>Show this shot alone</source>
      <translation>Chỉ hiện điểm nổ này</translation>
    </message>
    <message>
      <source>Untick to leave the curve out of the run. Drag the title to move the curve.</source>
      <translation>Bỏ dấu chọn để loại biểu đồ khỏi tính toán. Kéo tiêu đề để dời biểu đồ.</translation>
    </message>
    <message>
      <source>Error of the pick: {error}</source>
      <translation>Sai số của điểm đo: {error}</translation>
    </message>
    <message>
      <source>This pick is excluded from the run.</source>
      <translation>Điểm đo này bị loại khỏi tính toán.</translation>
    </message>
    <message>
      <source>Found automatically: {curve}</source>
      <translation>Tìm tự động: {curve}</translation>
    </message>
    <message>
      <source>A likely blunder: its residual is {residual}.</source>
      <translation>Có thể là sai số thô: độ lệch bằng {residual}.</translation>
    </message>
    <message>
      <source>Restore picks</source>
      <translation>Khôi phục các điểm đo</translation>
    </message>
    <message>
      <source>Exclude picks</source>
      <translation>Loại các điểm đo</translation>
    </message>
    <message>
      <source>Leave the curve out of the run</source>
      <translation>Loại biểu đồ khỏi tính toán</translation>
    </message>
    <message>
      <source>Use the curve in the run</source>
      <translation>Dùng biểu đồ trong tính toán</translation>
    </message>
    <message>
      <source>Move the curve left</source>
      <translation>Dời biểu đồ sang trái</translation>
    </message>
    <message>
      <source>Move the curve right</source>
      <translation>Dời biểu đồ sang phải</translation>
    </message>
    <message>
      <source>Insert a curve</source>
      <translation>Chèn biểu đồ</translation>
    </message>
    <message>
      <source>Remove the curve</source>
      <translation>Xóa biểu đồ</translation>
    </message>
    <message>
      <source>The arrow chooses what the curve is: a branch or a reflection, of P or S waves.</source>
      <translation>Mũi tên để chọn biểu đồ này là gì: nhánh hay sóng phản xạ, của sóng P hay S.</translation>
    </message>
    <message>
      <source>Branches run from the shallowest wave on the left to the deepest on the right.</source>
      <translation>Các nhánh xếp từ sóng nông nhất bên trái đến sóng sâu nhất bên phải.</translation>
    </message>
    <message>
      <source>Reflected from the base of a uniform layer between branches {number} and {next}.</source>
      <translation>Phản xạ từ đáy một lớp đồng nhất giữa nhánh {number} và {next}.</translation>
    </message>
    <message>
      <source>Reflected from the base of the layer in which branch {number} travels.</source>
      <translation>Phản xạ từ đáy của lớp mà sóng nhánh {number} truyền trong đó.</translation>
    </message>
    <message>
      <source>P wave</source>
      <translation>Sóng P</translation>
    </message>
    <message>
      <source>S wave</source>
      <translation>Sóng S</translation>
    </message>
    <message>
      <source>All the curves are S waves</source>
      <translation>Mọi biểu đồ đều là sóng S</translation>
    </message>
    <message>
      <source>All the curves are P waves</source>
      <translation>Mọi biểu đồ đều là sóng P</translation>
    </message>
    <message>
      <source>Uniform interlayer</source>
      <translation>Lớp kẹp đồng nhất</translation>
    </message>
    <message>
      <source>There is no table on the clipboard. Copy some cells first.</source>
      <translation>Không có bảng nào trong bộ nhớ tạm. Hãy sao chép các ô trước.</translation>
    </message>
    <message>
      <source>Cut</source>
      <translation>Cắt</translation>
    </message>
    <message>
      <source>Copy</source>
      <translation>Sao chép</translation>
    </message>
    <message>
      <source>Paste</source>
      <translation>Dán</translation>
    </message>
    <message>
      <source>Clear cells</source>
      <translation>Xóa nội dung ô</translation>
    </message>
    <message>
      <source>Insert rows</source>
      <translation>Chèn hàng</translation>
    </message>
    <message>
      <source>Remove rows</source>
      <translation>Xóa hàng</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>Hoàn tác</translation>
    </message>
    <message>
      <source>Redo</source>
      <translation>Làm lại</translation>
    </message>
    <message>
      <source>Skipped: a number that belongs with this one is missing.</source>
      <translation>Bỏ qua: thiếu một số đi kèm với số này.</translation>
    </message>
    <message>
      <source>Skipped: “{text}” is not a number.</source>
      <translation>Bỏ qua: “{text}” không phải là số.</translation>
    </message>
    <message>
      <source>The base of branch {branch} would vanish, but “{curve}” holds reflections from it. Move or delete those reflections first.</source>
      <translation>Đáy của nhánh {branch} sẽ mất, nhưng “{curve}” chứa sóng phản xạ từ đáy đó. Hãy chuyển hoặc xóa các sóng phản xạ ấy trước.</translation>
    </message>
    <message numerus="yes">
      <source>The pasted block is too wide. It has {count} [column|columns], and from the current cell on there is room for {room}.</source>
      <translation>
        <numerusform>Khối được dán quá rộng. Số cột của khối: {count}; số cột tính từ ô hiện tại: {room}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>{where}: {count} older [pick remains|picks remain] under the pasted ones. Clear [it if it does|them if they do] not belong.</source>
      <translation>
        <numerusform>{where}: vẫn còn các điểm đo cũ bên dưới phần vừa dán ({count}). Hãy xóa nếu chúng không thuộc về đây.</numerusform>
      </translation>
    </message>
    <message>
      <source>The header gives distances in degrees of arc. Check the geometry under Parameters.</source>
      <translation>Tiêu đề cho khoảng cách theo độ cung. Hãy kiểm tra hình học trong Tham số.</translation>
    </message>
    <message>
      <source>Only the curves of “{file}” were added. Its geometry, source depth, known layers or sea floor differ from this project's, so they may not belong together.</source>
      <translation>Chỉ các biểu đồ của “{file}” được thêm vào. Hình học, độ sâu nguồn, các lớp đã biết hoặc đáy biển của tệp khác với dự án này, nên có thể chúng không đi cùng nhau.</translation>
    </message>
    <message>
      <source>Row {row} needs a number under “{column}”.</source>
      <translation>Hàng {row} cần một số ở cột “{column}”.</translation>
    </message>
    <message>
      <source>Row {row}, “{column}”: {problem}</source>
      <translation>Hàng {row}, “{column}”: {problem}</translation>
    </message>
    <message>
      <source>{curve}, rows {first}–{last}</source>
      <translation>{curve}, hàng {first}–{last}</translation>
    </message>
    <message>
      <source>{where}: skipped, as “{text}” is not a number.</source>
      <translation>{where}: bỏ qua vì “{text}” không phải là số.</translation>
    </message>
    <message>
      <source>{where}: skipped, as {missing} is missing.</source>
      <translation>{where}: bỏ qua vì thiếu {missing}.</translation>
    </message>
    <message>
      <source>{where}: skipped, as “{text}” is a date. Excel may have made it out of a number: retype it.</source>
      <translation>{where}: bỏ qua vì “{text}” là ngày tháng. Có thể Excel đã đổi một số thành ngày: hãy nhập lại.</translation>
    </message>
    <message>
      <source>{where}: skipped, as the spreadsheet showed #### there. Widen its column and copy again.</source>
      <translation>{where}: bỏ qua vì bảng tính hiện #### ở đó. Hãy nới rộng cột rồi sao chép lại.</translation>
    </message>
    <message numerus="yes">
      <source>{curve}: {count} more skipped [row is|rows are] marked in the table.</source>
      <translation>
        <numerusform>{curve}: các hàng bị bỏ qua khác được đánh dấu trong bảng ({count}).</numerusform>
      </translation>
    </message>
  </context>
</TS>
