<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="vi" sourcelanguage="en">
  <context>
    <name>ring</name>
    <message>
      <source>a table with the columns source_x, source_y, receiver_x, receiver_y, t; or a project</source>
      <translation>bảng có các cột source_x, source_y, receiver_x, receiver_y, t; hoặc một dự án</translation>
    </message>
    <message>
      <source>the background's velocity at the surface (default: fitted to the times)</source>
      <translation>vận tốc nền tại mặt đất (mặc định: khớp theo thời gian)</translation>
    </message>
    <message>
      <source>the background's gradient, in 1/s (default: fitted to the times)</source>
      <translation>gradient vận tốc nền, 1/s (mặc định: khớp theo thời gian)</translation>
    </message>
    <message>
      <source>how far a station may stand from its ring (default: from their scatter)</source>
      <translation>độ lệch cho phép của trạm so với vòng (mặc định: theo độ phân tán của các trạm)</translation>
    </message>
    <message>
      <source>trace bent rays and solve again until the model settles</source>
      <translation>dò tia cong và giải lại cho đến khi mô hình ổn định</translation>
    </message>
    <message>
      <source>Ring tomography</source>
      <translation>Chụp cắt lớp vòng</translation>
    </message>
    <message>
      <source>The background needs a surface velocity A above zero, not {velocity:velocity}.</source>
      <translation>Vận tốc nền tại mặt đất A phải lớn hơn 0, không phải {velocity:velocity}.</translation>
    </message>
    <message>
      <source>The background needs a gradient B above zero, not {gradient:g} 1/s: rays return to the surface only where velocity rises with depth.</source>
      <translation>Gradient nền B phải lớn hơn 0, không phải {gradient:g} 1/s: tia chỉ quay lại mặt đất khi vận tốc tăng theo độ sâu.</translation>
    </message>
    <message>
      <source>The tolerance for positions must be above zero.</source>
      <translation>Dung sai vị trí phải lớn hơn 0.</translation>
    </message>
    <message>
      <source>The times show no rise of velocity with depth, so the gradient B cannot be fitted. Give A and B.</source>
      <translation>Thời gian không cho thấy vận tốc tăng theo độ sâu nên không khớp được gradient B. Hãy nhập A và B.</translation>
    </message>
    <message>
      <source>No background V₀ = A + Bz fits these times. Check the column of times.</source>
      <translation>Không có nền V₀ = A + Bz nào khớp các thời gian này. Hãy kiểm tra cột thời gian.</translation>
    </message>
    <message>
      <source>The main window has no result to take the background from. Press Start there, or choose another background here.</source>
      <translation>Cửa sổ chính chưa có kết quả để lấy làm nền. Hãy nhấn Bắt đầu ở đó, hoặc chọn nền khác ở đây.</translation>
    </message>
    <message>
      <source>No line V₀ = A + Bz with A and B above zero follows the main window's model. Type A and B, or fit them to the times.</source>
      <translation>Không có đường V₀ = A + Bz nào với A và B dương phù hợp với mô hình ở cửa sổ chính. Hãy nhập A và B, hoặc khớp chúng theo thời gian.</translation>
    </message>
    <message>
      <source>Background fitted to the times: A = {velocity:velocity}, B = {gradient:.4g} 1/s. It takes in the part of the anomaly that depends on depth alone, which shifts the depths. Give A and B if known.</source>
      <translation>Nền khớp theo thời gian: A = {velocity:velocity}, B = {gradient:.4g} 1/s. Nền này gồm cả phần dị thường chỉ phụ thuộc độ sâu, làm các độ sâu bị lệch. Hãy nhập A và B nếu đã biết.</translation>
    </message>
    <message>
      <source>Background from the main window's model: A = {velocity:velocity}, B = {gradient:.4g} 1/s. The model departs from this line by up to {percent:.1f} %.</source>
      <translation>Nền lấy từ mô hình ở cửa sổ chính: A = {velocity:velocity}, B = {gradient:.4g} 1/s. Mô hình lệch khỏi đường này tới {percent:.1f} %.</translation>
    </message>
    <message>
      <source>The main window's model ends at {bottom:length}, but the rays reach {depth:length}. The background is extrapolated below it.</source>
      <translation>Mô hình ở cửa sổ chính kết thúc tại {bottom:length}, nhưng các tia xuống tới {depth:length}. Bên dưới, nền được ngoại suy.</translation>
    </message>
    <message>
      <source>The times are about {ratio:.3g} times those of the background with A = {velocity:velocity}. Check A, B and the units of the table, or fit the background to the times.</source>
      <translation>Thời gian bằng khoảng {ratio:.3g} lần thời gian của nền với A = {velocity:velocity}. Hãy kiểm tra A, B và đơn vị của bảng, hoặc khớp nền theo thời gian.</translation>
    </message>
    <message>
      <source>No ground has a velocity of {velocity:velocity}. Check the units of the coordinates and the times.</source>
      <translation>Không có đất đá nào có vận tốc {velocity:velocity}. Hãy kiểm tra đơn vị của tọa độ và thời gian.</translation>
    </message>
    <message numerus="yes">
      <source>The table has {count} [chord|chords], and the limit is {most}.</source>
      <translation>
        <numerusform>Bảng có {count} dây cung, trong khi giới hạn là {most}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>Only {count} [chord is|chords are] usable. At least {fewest} are needed, each with X and Y of its source and its receiver, and a time.</source>
      <translation>
        <numerusform>Số dây cung dùng được: {count}. Cần ít nhất {fewest}, mỗi dây cung có X và Y của nguồn và máy thu, cùng thời gian.</numerusform>
      </translation>
    </message>
    <message>
      <source>A coordinate or a time is far too large. Data rows: {rows}.</source>
      <translation>Có tọa độ hoặc thời gian quá lớn. Hàng dữ liệu: {rows}.</translation>
    </message>
    <message numerus="yes">
      <source>{count} [chord|chords] with the source at the receiver [tells|tell] nothing and [is|are] left out. Data rows: {rows}.</source>
      <translation>
        <numerusform>Các dây cung có nguồn trùng máy thu không mang thông tin và bị bỏ qua: {count}. Hàng dữ liệu: {rows}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>{count} exact [copy of another chord is|copies of other chords are] not counted again. Data rows: {rows}.</source>
      <translation>
        <numerusform>Các bản sao y hệt của dây cung khác chỉ được tính một lần: {count}. Hàng dữ liệu: {rows}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>{count} [chord|chords] with a time of zero or less [is|are] left out. Data rows: {rows}.</source>
      <translation>
        <numerusform>Các dây cung có thời gian bằng 0 hoặc âm bị bỏ qua: {count}. Hàng dữ liệu: {rows}.</numerusform>
      </translation>
    </message>
    <message>
      <source>No ring was found. A ring needs at least {fewest} chords, in several directions, with both ends on one circle. Check the order of the columns, or allow a larger tolerance for positions.</source>
      <translation>Không tìm thấy vòng nào. Mỗi vòng cần ít nhất {fewest} dây cung theo nhiều hướng, có cả hai đầu nằm trên một đường tròn. Hãy kiểm tra thứ tự các cột, hoặc tăng dung sai vị trí.</translation>
    </message>
    <message numerus="yes">
      <source>{count} [chord|chords] of {total} [does|do] not have both ends on one ring and [is|are] left out. Data rows: {rows}. If the positions are right, allow a larger tolerance.</source>
      <translation>
        <numerusform>Các dây cung không có cả hai đầu trên một vòng bị bỏ qua: {count} trong {total}. Hàng dữ liệu: {rows}. Nếu vị trí đúng, hãy tăng dung sai.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>{count} [time|times] far from the rest [is left out as a blunder|are left out as blunders]. Data rows: {rows}.</source>
      <translation>
        <numerusform>Các thời gian lệch xa phần còn lại bị loại như sai số thô: {count}. Hàng dữ liệu: {rows}.</numerusform>
      </translation>
    </message>
    <message>
      <source>Ring {ring} (radius {radius:length})</source>
      <translation>Vòng {ring} (bán kính {radius:length})</translation>
    </message>
    <message>
      <source>Rings {rings} (the figures are for ring {ring})</source>
      <translation>Các vòng {rings} (số liệu của vòng {ring})</translation>
    </message>
    <message>
      <source>{rings}: the stations scatter by {scatter:length} about the circle, so its rays do not share one cap and its depths are approximate.</source>
      <translation>{rings}: các trạm phân tán {scatter:length} quanh đường tròn, nên các tia không cùng nằm trên một chỏm cầu và độ sâu chỉ là gần đúng.</translation>
    </message>
    <message>
      <source>{rings}: chord directions leave a gap of {gap:.0f}°. The map is smeared along the chords.</source>
      <translation>{rings}: các hướng dây cung bỏ trống một góc {gap:.0f}°. Bản đồ bị nhòe dọc theo các dây cung.</translation>
    </message>
    <message numerus="yes">
      <source>{rings}: its cap is too steep at the rim for only {count} [chord|chords]. A shallow anomaly will be smeared, however small the residuals. Add stations.</source>
      <translation>
        <numerusform>{rings}: chỏm cầu quá dốc ở mép so với số dây cung ít như vậy ({count}). Dị thường nông sẽ bị nhòe dù độ lệch nhỏ. Hãy thêm trạm.</numerusform>
      </translation>
    </message>
    <message>
      <source>{rings}: no chord passes near {percent:.0f} % of the nodes. Their values are only interpolated, and are crossed on the map.</source>
      <translation>{rings}: {percent:.0f} % số nút không có dây cung nào đi gần. Giá trị ở đó chỉ là nội suy và được đánh dấu chéo trên bản đồ.</translation>
    </message>
    <message>
      <source>{rings}: the times show no anomaly above their scatter of {rms:time}, so the background is returned.</source>
      <translation>{rings}: thời gian không cho thấy dị thường nào vượt độ phân tán {rms:time}, nên kết quả là vận tốc nền.</translation>
    </message>
    <message>
      <source>{rings}: the model misses the times by {percent:.0f} %. Check that each time stands in the row of its chord.</source>
      <translation>{rings}: mô hình lệch so với thời gian {percent:.0f} %. Hãy kiểm tra mỗi thời gian có nằm đúng hàng của dây cung không.</translation>
    </message>
    <message>
      <source>{rings}: residuals of {rms:time} are large beside delays of {delay:time}. Trust only the broad features.</source>
      <translation>{rings}: độ lệch {rms:time} là lớn so với độ trễ {delay:time}. Chỉ nên tin các nét lớn.</translation>
    </message>
    <message>
      <source>The anomaly reaches {percent:.1f} % of the background and bends the rays too much for one linear pass: the outer rings may be far off. Use Iterate (--iterate on the command line).</source>
      <translation>Dị thường đạt {percent:.1f} % của nền và làm cong tia quá nhiều đối với một lượt tuyến tính: các vòng ngoài có thể sai lớn. Hãy dùng Giải lặp (--iterate trên dòng lệnh).</translation>
    </message>
    <message numerus="yes">
      <source>The iteration stopped after {count} [pass|passes], before the model had settled. Treat the result as approximate.</source>
      <translation>
        <numerusform>Phép lặp dừng trước khi mô hình ổn định (số lượt: {count}). Hãy coi kết quả là gần đúng.</numerusform>
      </translation>
    </message>
    <message>
      <source>Fewer than three rings hardly show how the anomaly changes with depth, so the bent rays are uncertain.</source>
      <translation>Ít hơn ba vòng thì khó thấy dị thường thay đổi theo độ sâu ra sao, nên các tia cong không chắc chắn.</translation>
    </message>
    <message>
      <source>The bent rays reach only {reach:length}, but the deepest cap lies at {depth:length}. Values below the rays are extrapolated.</source>
      <translation>Các tia cong chỉ xuống tới {reach:length}, nhưng chỏm cầu sâu nhất nằm ở {depth:length}. Giá trị bên dưới các tia là ngoại suy.</translation>
    </message>
    <message>
      <source>The design needs one or more rings, each with a radius above zero.</source>
      <translation>Thiết kế cần ít nhất một vòng, mỗi vòng có bán kính lớn hơn 0.</translation>
    </message>
    <message>
      <source>The design needs at least 3 directions with 4 chords in each, and no more than {most} chords in all.</source>
      <translation>Thiết kế cần ít nhất 3 hướng, mỗi hướng 4 dây cung, và tổng cộng không quá {most} dây cung.</translation>
    </message>
    <message>
      <source>The anomaly's amplitude may be at most half the surface velocity: {most:velocity} either way.</source>
      <translation>Trị tuyệt đối của biên độ dị thường không được quá một nửa vận tốc tại mặt đất: {most:velocity}.</translation>
    </message>
    <message>
      <source>For rings of this size, each width of the anomaly must be {least:length} or more.</source>
      <translation>Với các vòng cỡ này, mỗi nửa bề rộng của dị thường phải từ {least:length} trở lên.</translation>
    </message>
    <message>
      <source>The noise cannot be negative, and neither it nor the anomaly's position may be huge.</source>
      <translation>Nhiễu không được âm; cả nhiễu lẫn tọa độ dị thường đều không được quá lớn.</translation>
    </message>
    <message>
      <source>Recovered anomaly</source>
      <translation>Dị thường khôi phục</translation>
    </message>
    <message>
      <source>True anomaly</source>
      <translation>Dị thường thực</translation>
    </message>
    <message>
      <source>cap down to {depth}</source>
      <translation>chỏm cầu sâu tới {depth}</translation>
    </message>
    <message>
      <source>Chords nearby</source>
      <translation>Số dây cung lân cận</translation>
    </message>
    <message>
      <source>Ray density</source>
      <translation>Mật độ tia</translation>
    </message>
    <message>
      <source>Data row</source>
      <translation>Hàng dữ liệu</translation>
    </message>
    <message>
      <source>Delay T − T₀</source>
      <translation>Độ trễ T − T₀</translation>
    </message>
    <message>
      <source>One linear pass</source>
      <translation>Một lượt tuyến tính</translation>
    </message>
    <message>
      <source>The anomaly does not reach the caps.</source>
      <translation>Dị thường không chạm tới các chỏm cầu.</translation>
    </message>
    <message>
      <source>Ring radius</source>
      <translation>Bán kính vòng</translation>
    </message>
    <message>
      <source>Error Q</source>
      <translation>Sai số Q</translation>
    </message>
    <message>
      <source>The anomaly is too strong for one linear pass</source>
      <translation>Dị thường quá mạnh đối với một lượt tuyến tính</translation>
    </message>
    <message>
      <source>Section at {angle}°, shift {shift}</source>
      <translation>Mặt cắt hướng {angle}°, dịch {shift}</translation>
    </message>
    <message>
      <source>Residual</source>
      <translation>Độ lệch</translation>
    </message>
    <message>
      <source>Anomaly δV</source>
      <translation>Dị thường δV</translation>
    </message>
    <message>
      <source>Line of the section</source>
      <translation>Tuyến mặt cắt</translation>
    </message>
    <message>
      <source>Sources and receivers</source>
      <translation>Nguồn và máy thu</translation>
    </message>
    <message>
      <source>No chord nearby</source>
      <translation>Không có dây cung lân cận</translation>
    </message>
    <message>
      <source>Caps</source>
      <translation>Các chỏm cầu</translation>
    </message>
    <message>
      <source>Distance along the section</source>
      <translation>Khoảng cách dọc mặt cắt</translation>
    </message>
    <message>
      <source>Depth</source>
      <translation>Độ sâu</translation>
    </message>
    <message>
      <source>The section misses the rings.</source>
      <translation>Mặt cắt không đi qua các vòng.</translation>
    </message>
    <message>
      <source>Direction of the chord</source>
      <translation>Hướng dây cung</translation>
    </message>
    <message>
      <source>Distance from the centre</source>
      <translation>Khoảng cách tới tâm</translation>
    </message>
    <message>
      <source>Blunders</source>
      <translation>Sai số thô</translation>
    </message>
    <message>
      <source>Surface velocity A</source>
      <translation>Vận tốc tại mặt đất A</translation>
    </message>
    <message>
      <source>Gradient B</source>
      <translation>Gradient B</translation>
    </message>
    <message>
      <source>Fitted to the times</source>
      <translation>Khớp theo thời gian</translation>
    </message>
    <message>
      <source>Typed</source>
      <translation>Nhập tay</translation>
    </message>
    <message>
      <source>From the main window</source>
      <translation>Từ cửa sổ chính</translation>
    </message>
    <message>
      <source>Number of rings</source>
      <translation>Số vòng</translation>
    </message>
    <message>
      <source>Largest radius</source>
      <translation>Bán kính lớn nhất</translation>
    </message>
    <message>
      <source>Directions</source>
      <translation>Số hướng</translation>
    </message>
    <message>
      <source>Chords in each direction</source>
      <translation>Số dây cung mỗi hướng</translation>
    </message>
    <message>
      <source>Noise in the times</source>
      <translation>Nhiễu thời gian</translation>
    </message>
    <message>
      <source>Amplitude of the anomaly</source>
      <translation>Biên độ dị thường</translation>
    </message>
    <message>
      <source>Its centre, X</source>
      <translation>Tâm dị thường, X</translation>
    </message>
    <message>
      <source>Its centre, Y</source>
      <translation>Tâm dị thường, Y</translation>
    </message>
    <message>
      <source>Its centre, depth</source>
      <translation>Tâm dị thường, độ sâu</translation>
    </message>
    <message>
      <source>Its 1/e half-width, X</source>
      <translation>Nửa bề rộng (1/e) theo X</translation>
    </message>
    <message>
      <source>Its 1/e half-width, Y</source>
      <translation>Nửa bề rộng (1/e) theo Y</translation>
    </message>
    <message>
      <source>Its 1/e half-width, depth</source>
      <translation>Nửa bề rộng (1/e) theo độ sâu</translation>
    </message>
    <message>
      <source>Background V₀ = A + Bz</source>
      <translation>Nền V₀ = A + Bz</translation>
    </message>
    <message>
      <source>Tolerance for positions</source>
      <translation>Dung sai vị trí</translation>
    </message>
    <message>
      <source>How far a source or a receiver may stand from its ring.</source>
      <translation>Nguồn hoặc máy thu được phép lệch khỏi vòng của nó bao xa.</translation>
    </message>
    <message>
      <source>from the data</source>
      <translation>theo dữ liệu</translation>
    </message>
    <message>
      <source>Ring {number}, r = {radius}</source>
      <translation>Vòng {number}, r = {radius}</translation>
    </message>
    <message numerus="yes">
      <source>Bent rays, {count} [pass|passes]</source>
      <translation>
        <numerusform>Tia cong, {count} lượt</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>{count} [ring|rings]</source>
      <translation>
        <numerusform>{count} vòng</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>{count} [chord|chords]</source>
      <translation>
        <numerusform>{count} dây cung</numerusform>
      </translation>
    </message>
    <message>
      <source>s</source>
      <translation>s</translation>
    </message>
    <message>
      <source>RMS {rms}</source>
      <translation>RMS {rms}</translation>
    </message>
    <message>
      <source>Ring</source>
      <translation>Vòng</translation>
    </message>
    <message>
      <source>Radius</source>
      <translation>Bán kính</translation>
    </message>
    <message>
      <source>Chords</source>
      <translation>Dây cung</translation>
    </message>
    <message>
      <source>Least δV</source>
      <translation>δV nhỏ nhất</translation>
    </message>
    <message>
      <source>Greatest δV</source>
      <translation>δV lớn nhất</translation>
    </message>
    <message>
      <source>RMS</source>
      <translation>RMS</translation>
    </message>
    <message>
      <source>The anomaly in a vertical section at {angle}°, {shift} from the centre.</source>
      <translation>Dị thường trên mặt cắt đứng theo góc {angle}°, cách tâm {shift}.</translation>
    </message>
    <message>
      <source>{ring}: the anomaly on its cap, seen from above.</source>
      <translation>{ring}: dị thường trên chỏm cầu, nhìn từ trên xuống.</translation>
    </message>
    <message>
      <source>How densely rays cover the last ring's cap, and the section.</source>
      <translation>Mật độ tia trên chỏm cầu của vòng cuối và trên mặt cắt.</translation>
    </message>
    <message>
      <source>The delays and residuals of all chords, and the last ring's residuals.</source>
      <translation>Độ trễ và độ lệch của mọi dây cung, và độ lệch của vòng cuối.</translation>
    </message>
    <message>
      <source>The error Q of the recovered anomaly, against the ring's radius.</source>
      <translation>Sai số Q của dị thường khôi phục được theo bán kính vòng.</translation>
    </message>
    <message>
      <source>The velocity is a background V₀ = A + Bz and an anomaly δV. In the background, every ray between two points of a ring lies on one spherical cap. To first order a ray's delay is the integral of the anomaly along it, so each cap is a problem of plane tomography. It is solved by damped least squares for a cubic spline, with the damping that makes the delays most likely.</source>
      <translation>Vận tốc gồm phông V₀ = A + Bz và dị thường δV. Trong môi trường phông, mọi tia giữa hai điểm của một vòng đều nằm trên một chỏm cầu. Ở gần đúng bậc nhất, độ trễ của tia là tích phân của dị thường dọc theo tia, nên mỗi chỏm cầu là một bài toán cắt lớp phẳng. Bài toán được giải bằng bình phương tối thiểu có chỉnh hóa cho một spline bậc ba, với mức chỉnh hóa làm các độ trễ hợp lý nhất.</translation>
    </message>
    <message>
      <source>All the rings were then solved together, with rays bent through the anomaly.</source>
      <translation>Sau đó mọi vòng được giải đồng thời, với các tia bị uốn qua dị thường.</translation>
    </message>
    <message>
      <source>A Russian paper on the inverse kinematic problem as computed tomography, which builds on V. G. Romanov's linearisation.</source>
      <translation>Một bài báo tiếng Nga về bài toán ngược động học như một bài toán cắt lớp, dựa trên phép tuyến tính hóa của V. G. Romanov.</translation>
    </message>
    <message>
      <source>The error Q needs the true anomaly. Make times in the survey designer.</source>
      <translation>Sai số Q cần có dị thường thực. Hãy tạo thời gian trong phần thiết kế khảo sát.</translation>
    </message>
    <message>
      <source>Map</source>
      <translation>Bản đồ</translation>
    </message>
    <message>
      <source>Vertical section</source>
      <translation>Mặt cắt đứng</translation>
    </message>
    <message>
      <source>Ray coverage</source>
      <translation>Độ phủ tia</translation>
    </message>
    <message>
      <source>Residuals</source>
      <translation>Độ lệch</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Báo cáo</translation>
    </message>
    <message>
      <source>Direction of the section</source>
      <translation>Hướng mặt cắt</translation>
    </message>
    <message>
      <source>In degrees from +X toward +Y.</source>
      <translation>Tính bằng độ, từ +X về phía +Y.</translation>
    </message>
    <message>
      <source>Shift from the centre</source>
      <translation>Dịch khỏi tâm</translation>
    </message>
    <message>
      <source>Paste or open a table of chords and press Start, or try the example.</source>
      <translation>Hãy dán hoặc mở bảng dây cung rồi nhấn Bắt đầu, hoặc thử ví dụ.</translation>
    </message>
    <message>
      <source>Src X</source>
      <translation>X phát</translation>
    </message>
    <message>
      <source>Src Y</source>
      <translation>Y phát</translation>
    </message>
    <message>
      <source>Rec X</source>
      <translation>X thu</translation>
    </message>
    <message>
      <source>Rec Y</source>
      <translation>Y thu</translation>
    </message>
    <message>
      <source>T</source>
      <translation>T</translation>
    </message>
    <message>
      <source>A velocity anomaly at depth, from sources and receivers on rings around it</source>
      <translation>Dị thường vận tốc dưới sâu, từ các nguồn và máy thu trên những vòng bao quanh nó</translation>
    </message>
    <message>
      <source>1.  In Excel, copy five columns: the source’s X and Y, the receiver’s X and Y, and the time.
2.  Press Ctrl+V here, or drop a file on this window.
3.  Give the background velocity if you know it, and press Start (F5).
To try a survey before you shoot it, use the Survey designer tab.</source>
      <translation>1.  Trong Excel, sao chép năm cột: X và Y của nguồn, X và Y của máy thu, và thời gian.
2.  Nhấn Ctrl+V tại đây, hoặc thả một tệp vào cửa sổ này.
3.  Nhập vận tốc nền nếu đã biết, rồi nhấn Bắt đầu (F5).
Để thử một phương án trước khi đo, hãy dùng thẻ Thiết kế khảo sát.</translation>
    </message>
    <message>
      <source>Times of the chords</source>
      <translation>Thời gian các dây cung</translation>
    </message>
    <message>
      <source>Survey designer</source>
      <translation>Thiết kế khảo sát</translation>
    </message>
    <message>
      <source>Make times and solve</source>
      <translation>Tạo thời gian và giải</translation>
    </message>
    <message>
      <source>Replaces the table with times along bent rays. Undo brings it back.</source>
      <translation>Thay bảng bằng thời gian dọc theo các tia cong. Hoàn tác sẽ khôi phục bảng cũ.</translation>
    </message>
    <message>
      <source>Trace bent rays and solve again until the model settles</source>
      <translation>Dò tia cong và giải lại cho đến khi mô hình ổn định</translation>
    </message>
    <message>
      <source>Iterate</source>
      <translation>Giải lặp</translation>
    </message>
  </context>
</TS>
