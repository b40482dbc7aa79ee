<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="vi" sourcelanguage="en">
  <context>
    <name>timefield</name>
    <message>
      <source>picks: a table of source_x, receiver_x, t; an .sgt or tx.in file; or a project</source>
      <translation>điểm đo: bảng source_x, receiver_x, t; tệp .sgt hoặc tx.in; hoặc một dự án</translation>
    </message>
    <message>
      <source>From picks</source>
      <translation>Từ điểm đo</translation>
    </message>
    <message>
      <source>the velocity at the surface, for the spreading across the rays</source>
      <translation>vận tốc tại bề mặt, để tính độ phân kỳ theo phương vuông góc với tia</translation>
    </message>
    <message>
      <source>the phase to use (default: the most picked)</source>
      <translation>pha sóng cần dùng (mặc định: pha có nhiều điểm đo nhất)</translation>
    </message>
    <message>
      <source>draw the maps against midpoint and half-offset</source>
      <translation>vẽ bản đồ theo điểm giữa và nửa khoảng cách</translation>
    </message>
    <message>
      <source>From a model</source>
      <translation>Từ mô hình</translation>
    </message>
    <message>
      <source>trace rays through a model file (.json), or through the result of inverting any other file</source>
      <translation>dò tia qua tệp mô hình (.json), hoặc qua kết quả giải ngược của một tệp khác</translation>
    </message>
    <message>
      <source>the source's position</source>
      <translation>vị trí nguồn</translation>
    </message>
    <message>
      <source>the first receiver's position</source>
      <translation>vị trí máy thu đầu</translation>
    </message>
    <message>
      <source>the last receiver's position</source>
      <translation>vị trí máy thu cuối</translation>
    </message>
    <message>
      <source>the number of receivers</source>
      <translation>số máy thu</translation>
    </message>
    <message>
      <source>reflect from this boundary, from 1</source>
      <translation>phản xạ từ ranh giới này, đếm từ 1</translation>
    </message>
    <message>
      <source>trace rays that are not reflected</source>
      <translation>dò các tia truyền qua, không phản xạ</translation>
    </message>
    <message>
      <source>Time-field derivatives</source>
      <translation>Đạo hàm trường thời gian</translation>
    </message>
    <message numerus="yes">
      <source>There [is|are] only {count} [pick|picks]. The derivatives need at least {needed}, from several shots into the same receivers, as rows of source X, receiver X and time.</source>
      <translation>
        <numerusform>Quá ít điểm đo: {count}. Để tính đạo hàm cần ít nhất {needed}, từ nhiều điểm nổ tới cùng các máy thu, mỗi dòng gồm X nguồn, X máy thu và thời gian.</numerusform>
      </translation>
    </message>
    <message>
      <source>Shot positions: {shots}; receiver positions: {receivers}. The mixed derivative needs at least {needed} of each.</source>
      <translation>Số vị trí nổ: {shots}; số vị trí máy thu: {receivers}. Đạo hàm hỗn hợp cần ít nhất {needed} vị trí mỗi loại.</translation>
    </message>
    <message>
      <source>No two shots share a receiver position, or no shot has two receivers, so statics cannot be told from the time field. If the positions were surveyed anew for each shot, round them to the stations.</source>
      <translation>Không có hai điểm nổ nào chung vị trí máy thu, hoặc không điểm nổ nào có hai máy thu, nên không tách được hiệu chỉnh tĩnh khỏi trường thời gian. Nếu tọa độ được đo lại cho từng điểm nổ, hãy làm tròn chúng về các trạm.</translation>
    </message>
    <message>
      <source>The shots share too few receivers for a mixed derivative. It needs at least three or four neighbouring shots recorded at the same ten or so receivers, all on one side of them.</source>
      <translation>Các điểm nổ có quá ít máy thu chung để tính đạo hàm hỗn hợp. Cần ít nhất ba hoặc bốn điểm nổ kề nhau được ghi tại khoảng mười máy thu chung, đều nằm về một phía của chúng.</translation>
    </message>
    <message numerus="yes">
      <source>{count} [pick that repeats|picks that repeat] a shot and a receiver [was|were] averaged. Pick {pick} is farthest from its mean, by {gap:time}. The table must hold one wave only.</source>
      <translation>
        <numerusform>Đã lấy trung bình các điểm đo trùng điểm nổ và máy thu: {count}. Điểm đo {pick} lệch xa giá trị trung bình nhất, {gap:time}. Bảng chỉ được chứa một sóng.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>{count} [pick stands far off its neighbours and is|picks stand far off their neighbours and are] left out: {picks}.</source>
      <translation>
        <numerusform>Các điểm đo bị loại vì lệch xa các điểm lân cận ({count}): {picks}.</numerusform>
      </translation>
    </message>
    <message>
      <source>The mixed derivative is left out at {count} of {total} picks: at kinks and edges, or where its error is too large.</source>
      <translation>Đạo hàm hỗn hợp bị bỏ tại {count} trong {total} điểm đo: ở chỗ gãy, ở biên, hoặc nơi sai số quá lớn.</translation>
    </message>
    <message>
      <source>The mixed derivative is left out at {count} of {total} picks. The picks scatter by about {scatter:time}, which hides it there, or their curves have kinks. More shots would help.</source>
      <translation>Đạo hàm hỗn hợp bị bỏ tại {count} trong {total} điểm đo. Độ tản mạn khoảng {scatter:time} của các điểm đo che lấp nó, hoặc các biểu đồ có chỗ gãy. Thêm điểm nổ sẽ cải thiện kết quả.</translation>
    </message>
    <message>
      <source>The mixed derivative is left out at {count} of {total} picks: the times change too sharply for this spacing of shots and receivers.</source>
      <translation>Đạo hàm hỗn hợp bị bỏ tại {count} trong {total} điểm đo: thời gian biến đổi quá gấp so với bước điểm nổ và máy thu này.</translation>
    </message>
    <message>
      <source>The times seem to hold statics of about {size:time}. They do not affect the mixed derivative T12, but they do affect the other derivatives, the moveout velocity and the spreading of a point source.</source>
      <translation>Thời gian dường như chứa dịch chuyển tĩnh khoảng {size:time}. Chúng không ảnh hưởng tới đạo hàm hỗn hợp T12, nhưng ảnh hưởng tới các đạo hàm khác, vận tốc hiệu chỉnh động và độ phân kỳ của nguồn điểm.</translation>
    </message>
    <message>
      <source>With no surface velocity, the spreading is measured along the surface rather than across the rays.</source>
      <translation>Không có vận tốc tại bề mặt nên độ phân kỳ được đo dọc bề mặt chứ không theo phương vuông góc với tia.</translation>
    </message>
    <message numerus="yes">
      <source>The surface velocity {velocity:velocity} is above the apparent velocity at {count} [pick. It has|picks. They have] no spreading.</source>
      <translation>
        <numerusform>Vận tốc tại bề mặt {velocity:velocity} lớn hơn vận tốc biểu kiến tại một số điểm đo ({count}). Các điểm này không có độ phân kỳ.</numerusform>
      </translation>
    </message>
    <message>
      <source>The file has no phase “{phase}”. Its phases: {phases}.</source>
      <translation>Tệp không có pha “{phase}”. Các pha trong tệp: {phases}.</translation>
    </message>
    <message>
      <source>A time field belongs to one wave, so only the phase “{phase}” is used. Left out: {others}.</source>
      <translation>Trường thời gian chỉ thuộc về một sóng nên chỉ dùng pha “{phase}”. Bỏ qua: {others}.</translation>
    </message>
    <message>
      <source>The elevations are not used: the derivatives are taken along the ground, and relief acts as statics.</source>
      <translation>Không dùng độ cao: đạo hàm được lấy dọc mặt đất, và địa hình tác động như dịch chuyển tĩnh.</translation>
    </message>
    <message>
      <source>No transmitted ray reaches any receiver. They may lie in a shadow zone, or the velocity may not rise enough with depth to turn the rays back.</source>
      <translation>Không tia truyền qua nào tới được máy thu. Có thể chúng nằm trong vùng bóng, hoặc vận tốc tăng theo độ sâu không đủ để tia quay lên.</translation>
    </message>
    <message>
      <source>No ray reflected from boundary {boundary} reaches any receiver. The boundary may dip too steeply, or the rays may turn before they meet it.</source>
      <translation>Không tia nào phản xạ từ ranh giới {boundary} tới được máy thu. Có thể ranh giới quá dốc, hoặc các tia quay lên trước khi gặp nó.</translation>
    </message>
    <message>
      <source>No ray was found to these receivers, which may lie in a shadow: {receivers}.</source>
      <translation>Không tìm thấy tia tới các máy thu sau, có thể chúng nằm trong vùng bóng: {receivers}.</translation>
    </message>
    <message>
      <source>At the source itself the time has no derivatives. Receivers: {receivers}.</source>
      <translation>Ngay tại nguồn, thời gian không có đạo hàm. Máy thu: {receivers}.</translation>
    </message>
    <message>
      <source>These receivers lie at or near a caustic, where the second derivatives grow without bound and ray amplitudes fail: {receivers}.</source>
      <translation>Các máy thu sau nằm tại hoặc gần tụ tuyến, nơi đạo hàm bậc hai tăng vô hạn và biên độ theo tia không còn đúng: {receivers}.</translation>
    </message>
    <message>
      <source>Rays to these receivers have passed through a caustic: {receivers}.</source>
      <translation>Các tia tới những máy thu sau đã đi qua tụ tuyến: {receivers}.</translation>
    </message>
    <message>
      <source>Several rays reach these receivers, and each is shown: {receivers}.</source>
      <translation>Có nhiều tia tới các máy thu sau, và từng tia đều được hiển thị: {receivers}.</translation>
    </message>
    <message>
      <source>Head waves are not traced, so these may not be the first arrivals.</source>
      <translation>Không dò sóng đầu, nên đây có thể không phải là các sóng tới đầu tiên.</translation>
    </message>
    <message>
      <source>The number of receivers must be from 1 to {most}.</source>
      <translation>Số máy thu phải từ 1 đến {most}.</translation>
    </message>
    <message>
      <source>The source and the receivers need coordinates below a million km.</source>
      <translation>Tọa độ của nguồn và máy thu phải nhỏ hơn một triệu km.</translation>
    </message>
    <message>
      <source>The receivers stand at the source, so there is no ray to trace.</source>
      <translation>Các máy thu nằm ngay tại nguồn nên không có tia nào để dò.</translation>
    </message>
    <message numerus="yes">
      <source>There is no boundary {boundary}. The model has {count} [boundary|boundaries].</source>
      <translation>
        <numerusform>Không có ranh giới {boundary}. Số ranh giới trong mô hình: {count}.</numerusform>
      </translation>
    </message>
    <message>
      <source>Boundary {lower} is not below boundary {upper} at X = {x:length}, Y = {y:length}. List the boundaries from the top down; they must not cross under the survey.</source>
      <translation>Ranh giới {lower} không nằm dưới ranh giới {upper} tại X = {x:length}, Y = {y:length}. Hãy liệt kê các ranh giới từ trên xuống; chúng không được cắt nhau bên dưới tuyến đo.</translation>
    </message>
    <message>
      <source>The model's velocity is not above zero at X = {x:length}, Y = {y:length}, Z = {z:length}.</source>
      <translation>Vận tốc của mô hình không lớn hơn 0 tại X = {x:length}, Y = {y:length}, Z = {z:length}.</translation>
    </message>
    <message>
      <source>Layers: {layers}; boundaries: {boundaries}. A model needs one layer more than it has boundaries.</source>
      <translation>Số lớp: {layers}; số ranh giới: {boundaries}. Mô hình cần số lớp nhiều hơn số ranh giới đúng một.</translation>
    </message>
    <message>
      <source>The result has no layer of any thickness to trace rays through.</source>
      <translation>Kết quả không có lớp nào có bề dày để dò tia.</translation>
    </message>
    <message>
      <source>The main window has no result yet. Press Start there first.</source>
      <translation>Cửa sổ chính chưa có kết quả. Hãy nhấn Bắt đầu ở đó trước.</translation>
    </message>
    <message>
      <source>Between its jumps the result's V(z) is smoothed, by at most {percent:g} %. A uniform half-space lies under it.</source>
      <translation>Giữa các bước nhảy, V(z) của kết quả được làm trơn, nhiều nhất {percent:g} %. Bên dưới là nửa không gian đồng nhất.</translation>
    </message>
    <message>
      <source>The spherical Earth is flattened. Times and derivatives along the line hold for the sphere; depths, velocities, derivatives across the line and the spreading are those of the flattened model.</source>
      <translation>Trái Đất cầu được làm phẳng. Thời gian và đạo hàm dọc tuyến vẫn đúng cho hình cầu; độ sâu, vận tốc, đạo hàm ngang tuyến và độ phân kỳ là của mô hình đã làm phẳng.</translation>
    </message>
    <message>
      <source>A waveguide leaves two models open. The rays go through the first.</source>
      <translation>Lớp vận tốc thấp cho phép hai mô hình. Các tia đi qua mô hình thứ nhất.</translation>
    </message>
    <message>
      <source>Give either a table of picks or --model, but not both.</source>
      <translation>Hãy cho bảng điểm đo hoặc --model, không dùng cả hai.</translation>
    </message>
    <message numerus="yes">
      <source>The file holds {count} [survey|surveys]. Save one of them as a project.</source>
      <translation>
        <numerusform>Tệp chứa nhiều bộ số liệu ({count}). Hãy lưu một bộ thành dự án.</numerusform>
      </translation>
    </message>
    <message>
      <source>The flag --{flag} belongs to the other mode. See --help.</source>
      <translation>Tùy chọn --{flag} thuộc chế độ kia. Xem --help.</translation>
    </message>
    <message>
      <source>“{file}” is not a model file: it lacks “format”: “{format}”.</source>
      <translation>“{file}” không phải tệp mô hình: thiếu “format”: “{format}”.</translation>
    </message>
    <message>
      <source>“{file}” has the version “{version}”. This release reads version 1.</source>
      <translation>“{file}” có phiên bản “{version}”. Bản này đọc phiên bản 1.</translation>
    </message>
    <message>
      <source>In the model, “{key}” must be a set of keys in curly brackets.</source>
      <translation>Trong mô hình, “{key}” phải là một nhóm khóa trong ngoặc nhọn.</translation>
    </message>
    <message>
      <source>The model has an unknown key “{key}”. The keys here are: {known}.</source>
      <translation>Mô hình có khóa lạ “{key}”. Các khóa dùng được ở đây: {known}.</translation>
    </message>
    <message>
      <source>In the model, “{key}” must be a number below a million.</source>
      <translation>Trong mô hình, “{key}” phải là số nhỏ hơn một triệu.</translation>
    </message>
    <message>
      <source>In the model, “{key}” must be a list of numbers, {count} in all.</source>
      <translation>Trong mô hình, “{key}” phải là danh sách gồm {count} số.</translation>
    </message>
    <message>
      <source>In the model, “{key}” must be at least {least:g}.</source>
      <translation>Trong mô hình, “{key}” phải ít nhất là {least:g}.</translation>
    </message>
    <message>
      <source>In the model, “{key}” must be a list no longer than {most}.</source>
      <translation>Trong mô hình, “{key}” phải là danh sách không dài quá {most}.</translation>
    </message>
    <message>
      <source>Overview</source>
      <translation>Tổng quan</translation>
    </message>
    <message>
      <source>Cannot be estimated from these picks</source>
      <translation>Không ước lượng được từ các điểm đo này</translation>
    </message>
    <message>
      <source>Not estimated</source>
      <translation>Không ước lượng được</translation>
    </message>
    <message>
      <source>Midpoint X</source>
      <translation>Điểm giữa X</translation>
    </message>
    <message>
      <source>Half-offset L</source>
      <translation>Nửa khoảng cách L</translation>
    </message>
    <message>
      <source>Receiver X</source>
      <translation>X máy thu</translation>
    </message>
    <message>
      <source>Source X</source>
      <translation>X nguồn</translation>
    </message>
    <message>
      <source>X</source>
      <translation>X</translation>
    </message>
    <message>
      <source>T</source>
      <translation>T</translation>
    </message>
    <message>
      <source>No.</source>
      <translation>Số</translation>
    </message>
    <message>
      <source>Layers</source>
      <translation>Các lớp</translation>
    </message>
    <message>
      <source>From the top down. V is at X = Y = 0 and the depth Z of the boundary above. Empty cells are 0.</source>
      <translation>Từ trên xuống. V lấy tại X = Y = 0 và độ sâu Z của ranh giới phía trên. Ô trống là 0.</translation>
    </message>
    <message>
      <source>Boundaries</source>
      <translation>Ranh giới</translation>
    </message>
    <message>
      <source>One under each layer but the last, with depth Z at X, Y. Radius R &gt; 0 is a dome, R &lt; 0 a bowl.</source>
      <translation>Mỗi lớp trừ lớp cuối có một ranh giới bên dưới, sâu Z tại X, Y. Bán kính R &gt; 0 là vòm, R &lt; 0 là lòng chảo.</translation>
    </message>
    <message>
      <source>Bumps</source>
      <translation>Gồ ghề</translation>
    </message>
    <message>
      <source>Each deepens the boundary with that number by δZ at X, Y, and falls to 1/e at Wx, Wy from there.</source>
      <translation>Mỗi dòng làm ranh giới có số đó sâu thêm δZ tại X, Y và giảm còn 1/e ở khoảng cách Wx, Wy.</translation>
    </message>
    <message>
      <source>Anomalies</source>
      <translation>Dị thường</translation>
    </message>
    <message>
      <source>Each adds δV to the velocity at X, Y, Z, and falls to 1/e at Wx, Wy, Wz from there.</source>
      <translation>Mỗi dòng cộng δV vào vận tốc tại X, Y, Z và giảm còn 1/e ở khoảng cách Wx, Wy, Wz.</translation>
    </message>
    <message>
      <source>not known</source>
      <translation>chưa biết</translation>
    </message>
    <message>
      <source>Surface velocity</source>
      <translation>Vận tốc tại bề mặt</translation>
    </message>
    <message>
      <source>Gives the slant of the rays at the surface. Only the spreading uses it.</source>
      <translation>Cho biết độ nghiêng của tia tại bề mặt. Chỉ dùng để tính độ phân kỳ.</translation>
    </message>
    <message>
      <source>These picks are the tool’s own, and not those of the project’s line.</source>
      <translation>Đây là điểm đo riêng của công cụ, không phải của tuyến trong dự án.</translation>
    </message>
    <message>
      <source>Use the line instead</source>
      <translation>Thay bằng tuyến</translation>
    </message>
    <message>
      <source>While this table is empty, the picks are those of the project’s line.</source>
      <translation>Khi bảng này còn trống, điểm đo được lấy từ tuyến của dự án.</translation>
    </message>
    <message>
      <source>First arrivals</source>
      <translation>Sóng đến đầu tiên</translation>
    </message>
    <message>
      <source>Phase</source>
      <translation>Pha</translation>
    </message>
    <message>
      <source>The model in these tables</source>
      <translation>Mô hình trong các bảng này</translation>
    </message>
    <message>
      <source>The main window's result</source>
      <translation>Kết quả của cửa sổ chính</translation>
    </message>
    <message>
      <source>A time field belongs to one wave. Which phase should be used?</source>
      <translation>Trường thời gian chỉ thuộc về một sóng. Dùng pha nào?</translation>
    </message>
    <message>
      <source>s</source>
      <translation>s</translation>
    </message>
    <message>
      <source>Geometrical spreading</source>
      <translation>Độ phân kỳ hình học</translation>
    </message>
    <message>
      <source>Mixed derivative</source>
      <translation>Đạo hàm hỗn hợp</translation>
    </message>
    <message>
      <source>Standard error of T12</source>
      <translation>Sai số chuẩn của T12</translation>
    </message>
    <message>
      <source>90 % interval of T12</source>
      <translation>Khoảng tin cậy 90 % của T12</translation>
    </message>
    <message>
      <source>Moveout velocity</source>
      <translation>Vận tốc hiệu chỉnh động</translation>
    </message>
    <message>
      <source>Relative spreading, point source</source>
      <translation>Phân kỳ tương đối, nguồn điểm</translation>
    </message>
    <message>
      <source>Relative spreading, in the plane</source>
      <translation>Phân kỳ tương đối, trong mặt phẳng</translation>
    </message>
    <message>
      <source>First derivative by the source</source>
      <translation>Đạo hàm bậc một theo nguồn</translation>
    </message>
    <message>
      <source>First derivative by the receiver</source>
      <translation>Đạo hàm bậc một theo máy thu</translation>
    </message>
    <message>
      <source>Second derivative by the source</source>
      <translation>Đạo hàm bậc hai theo nguồn</translation>
    </message>
    <message>
      <source>Second derivative by the receiver</source>
      <translation>Đạo hàm bậc hai theo máy thu</translation>
    </message>
    <message>
      <source>First derivative by the midpoint</source>
      <translation>Đạo hàm bậc một theo điểm giữa</translation>
    </message>
    <message>
      <source>First derivative by the half-offset</source>
      <translation>Đạo hàm bậc một theo nửa khoảng cách</translation>
    </message>
    <message>
      <source>Second derivative by the midpoint</source>
      <translation>Đạo hàm bậc hai theo điểm giữa</translation>
    </message>
    <message>
      <source>Derivative by midpoint and half-offset</source>
      <translation>Đạo hàm theo điểm giữa và nửa khoảng cách</translation>
    </message>
    <message>
      <source>Second derivative by the half-offset</source>
      <translation>Đạo hàm bậc hai theo nửa khoảng cách</translation>
    </message>
    <message>
      <source>Rays in section and in plan</source>
      <translation>Tia trên mặt cắt và mặt bằng</translation>
    </message>
    <message>
      <source>Second derivatives T11, T12, T22</source>
      <translation>Đạo hàm bậc hai T11, T12, T22</translation>
    </message>
    <message>
      <source>Midpoint forms TXX, TXL, TLL</source>
      <translation>Dạng điểm giữa TXX, TXL, TLL</translation>
    </message>
    <message>
      <source>Travel time</source>
      <translation>Thời gian truyền sóng</translation>
    </message>
    <message>
      <source>Past a caustic</source>
      <translation>Đã qua tụ tuyến</translation>
    </message>
    <message>
      <source>At a caustic</source>
      <translation>Tại tụ tuyến</translation>
    </message>
    <message>
      <source>Receivers</source>
      <translation>Máy thu</translation>
    </message>
    <message>
      <source>Source</source>
      <translation>Nguồn</translation>
    </message>
    <message>
      <source>Section at {axis} = {position}</source>
      <translation>Mặt cắt tại {axis} = {position}</translation>
    </message>
    <message>
      <source>Depth</source>
      <translation>Độ sâu</translation>
    </message>
    <message numerus="yes">
      <source>{count} [receiver|receivers]</source>
      <translation>
        <numerusform>{count} máy thu</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>{count} [ray|rays]</source>
      <translation>
        <numerusform>{count} tia</numerusform>
      </translation>
    </message>
    <message>
      <source>{count} with caustics</source>
      <translation>{count} có tụ tuyến</translation>
    </message>
    <message numerus="yes">
      <source>{count} [shot|shots]</source>
      <translation>
        <numerusform>{count} điểm nổ</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>{count} [pick|picks]</source>
      <translation>
        <numerusform>{count} điểm đo</numerusform>
      </translation>
    </message>
    <message>
      <source>{count} with T12</source>
      <translation>{count} có T12</translation>
    </message>
    <message>
      <source>scatter {time}</source>
      <translation>độ tản mạn {time}</translation>
    </message>
    <message>
      <source>Estimated at</source>
      <translation>Số ước lượng</translation>
    </message>
    <message>
      <source>Least value</source>
      <translation>Nhỏ nhất</translation>
    </message>
    <message>
      <source>Median value</source>
      <translation>Trung vị</translation>
    </message>
    <message>
      <source>Greatest value</source>
      <translation>Lớn nhất</translation>
    </message>
    <message>
      <source>Maps of the time field's derivatives. A grey dot has no estimate.</source>
      <translation>Bản đồ các đạo hàm của trường thời gian. Chấm xám là nơi không có ước lượng.</translation>
    </message>
    <message>
      <source>The time field is the travel time as a function of both ends of the ray (Gritsenko). Its derivatives are estimated by fitting polynomials to the picks in overlapping windows. For the mixed derivative T12, each shot and each station has a free constant, which removes any statics. A value is the weighted mean of its estimates, and is left out where its error is too large.</source>
      <translation>Trường thời gian là thời gian truyền sóng như một hàm của cả hai đầu tia (Gritsenko). Các đạo hàm được ước lượng bằng cách khớp đa thức với các điểm đo trong những cửa sổ chồng nhau. Với đạo hàm hỗn hợp T12, mỗi điểm nổ và mỗi trạm thu có một hằng số tự do, nhờ đó loại bỏ mọi dịch tĩnh. Mỗi giá trị là trung bình có trọng số của các ước lượng, và bị bỏ khi sai số quá lớn.</translation>
    </message>
    <message>
      <source>The rays in section, with their times and geometrical spreading.</source>
      <translation>Các tia trên mặt cắt, cùng thời gian và độ phân kỳ hình học.</translation>
    </message>
    <message>
      <source>The time field is the travel time as a function of both ends of the ray (Gritsenko). Each ray is traced through the model to its receiver in three dimensions, together with its propagator matrix, which gives the second derivatives and the geometrical spreading. Head waves, multiples and diffractions are not traced.</source>
      <translation>Trường thời gian là thời gian truyền sóng như một hàm của cả hai đầu tia (Gritsenko). Mỗi tia được dò qua mô hình ba chiều tới máy thu cùng với ma trận truyền, từ đó có các đạo hàm bậc hai và độ phân kỳ hình học. Sóng đầu, sóng lặp và sóng nhiễu xạ không được tính.</translation>
    </message>
    <message>
      <source>Gritsenko, S. A. The derivatives for time field. In Russian.</source>
      <translation>Gritsenko, S. A. Các đạo hàm của trường thời gian. Tiếng Nga.</translation>
    </message>
    <message>
      <source>First receiver</source>
      <translation>Máy thu đầu</translation>
    </message>
    <message>
      <source>Last receiver</source>
      <translation>Máy thu cuối</translation>
    </message>
    <message>
      <source>Number of receivers</source>
      <translation>Số máy thu</translation>
    </message>
    <message>
      <source>Wave to trace</source>
      <translation>Loại sóng</translation>
    </message>
    <message>
      <source>The number is too large.</source>
      <translation>Số quá lớn.</translation>
    </message>
    <message>
      <source>Transmitted</source>
      <translation>Sóng truyền qua</translation>
    </message>
    <message>
      <source>Reflected from boundary {number} ({depth})</source>
      <translation>Phản xạ từ ranh giới {number} ({depth})</translation>
    </message>
    <message>
      <source>Shot–receiver coordinates</source>
      <translation>Tọa độ nguồn–máy thu</translation>
    </message>
    <message>
      <source>Midpoint–offset coordinates</source>
      <translation>Tọa độ điểm giữa–khoảng cách</translation>
    </message>
    <message>
      <source>What to draw</source>
      <translation>Nội dung cần vẽ</translation>
    </message>
    <message>
      <source>Axes of the map</source>
      <translation>Các trục của bản đồ</translation>
    </message>
    <message>
      <source>Paste picks or describe a model, and press Start. Each tab has an example.</source>
      <translation>Dán các điểm đo hoặc mô tả mô hình rồi nhấn Bắt đầu. Mỗi thẻ đều có ví dụ.</translation>
    </message>
    <message>
      <source>Slopes, curvatures and spreading of a wave, from the times of many shots</source>
      <translation>Độ dốc, độ cong và độ phân kỳ của sóng, từ thời gian của nhiều điểm nổ</translation>
    </message>
    <message>
      <source>Save model…</source>
      <translation>Lưu mô hình…</translation>
    </message>
    <message>
      <source>1.  Type or paste a row for each layer, and under Boundaries the depths between them.
2.  Place the source and the receivers, and choose the wave.
3.  Press Start (F5).</source>
      <translation>1.  Nhập hoặc dán mỗi lớp một hàng, và độ sâu giữa các lớp trong thẻ Ranh giới.
2.  Đặt nguồn và các máy thu, rồi chọn sóng.
3.  Nhấn Bắt đầu (F5).</translation>
    </message>
    <message>
      <source>1.  In Excel, copy three columns: the source’s X, the receiver’s X, and the time.
2.  Press Ctrl+V here, or drop a file on this window.
3.  Press Start (F5).
To compute the times instead, use the From a model tab.</source>
      <translation>1.  Trong Excel, sao chép ba cột: X của nguồn, X của máy thu và thời gian.
2.  Nhấn Ctrl+V tại đây, hoặc thả một tệp vào cửa sổ này.
3.  Nhấn Bắt đầu (F5).
Để tính thời gian từ mô hình, hãy dùng thẻ Từ mô hình.</translation>
    </message>
    <message>
      <source>Plots</source>
      <translation>Đồ thị</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Báo cáo</translation>
    </message>
    <message>
      <source>3-D models</source>
      <translation>Mô hình 3 chiều</translation>
    </message>
  </context>
</TS>
