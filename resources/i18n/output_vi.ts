<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="vi" sourcelanguage="en">
  <context>
    <name>output</name>
    <message>
      <source>Find the velocity–depth curve for each file.</source>
      <translation>Tìm đường cong vận tốc–độ sâu cho từng tệp.</translation>
    </message>
    <message>
      <source>Write a project or its model in another format.</source>
      <translation>Ghi dự án hoặc mô hình sang định dạng khác.</translation>
    </message>
    <message>
      <source>Find the mean curve and the section of a line of shots.</source>
      <translation>Tìm đường cong trung bình và mặt cắt của một tuyến nhiều điểm nổ.</translation>
    </message>
    <message>
      <source>Find dipping refractors from reversed curves.</source>
      <translation>Tìm ranh giới khúc xạ nghiêng từ các biểu đồ giao nhau.</translation>
    </message>
    <message>
      <source>Find the velocity anomaly under rings of sources and receivers.</source>
      <translation>Tìm dị thường vận tốc dưới các vòng nguồn và máy thu.</translation>
    </message>
    <message>
      <source>Find the derivatives of a time field.</source>
      <translation>Tìm các đạo hàm của trường thời gian.</translation>
    </message>
    <message>
      <source>Interrupted.</source>
      <translation>Đã ngắt.</translation>
    </message>
    <message>
      <source>the decimal mark to write (default: the system's, but a point in CSV files)</source>
      <translation>dấu thập phân khi xuất (mặc định: theo hệ thống, nhưng là dấu chấm trong tệp CSV)</translation>
    </message>
    <message>
      <source>Turns seismic travel-time curves into a velocity–depth curve.</source>
      <translation>Chuyển biểu đồ thời khoảng địa chấn thành đường cong vận tốc–độ sâu.</translation>
    </message>
    <message>
      <source>With no command, opens the window.</source>
      <translation>Khi không có lệnh, chương trình mở cửa sổ.</translation>
    </message>
    <message>
      <source>commands (each has its own --help):</source>
      <translation>các lệnh (mỗi lệnh có --help riêng):</translation>
    </message>
    <message>
      <source>a project or a table to open</source>
      <translation>dự án hoặc bảng cần mở</translation>
    </message>
    <message>
      <source>show the version and exit</source>
      <translation>hiện phiên bản rồi thoát</translation>
    </message>
    <message>
      <source>“{word}” is not a command. The commands are: {commands}.</source>
      <translation>“{word}” không phải là lệnh. Các lệnh gồm: {commands}.</translation>
    </message>
    <message>
      <source>There is no display to open the window on. “hodograph invert FILE” works without one.</source>
      <translation>Không có màn hình để mở cửa sổ. Lệnh “hodograph invert FILE” chạy được mà không cần màn hình.</translation>
    </message>
    <message>
      <source>print the result as JSON, in km and s</source>
      <translation>in kết quả dạng JSON, theo km và s</translation>
    </message>
    <message>
      <source>write the results and pictures to this folder</source>
      <translation>ghi kết quả và hình vẽ vào thư mục này</translation>
    </message>
    <message>
      <source>the units of tables, flags and reports: km, m or ft; s or ms (default: the file's own, or km,s)</source>
      <translation>đơn vị của bảng, tùy chọn và báo cáo: km, m hoặc ft; s hoặc ms (mặc định: đơn vị của tệp, hoặc km,s)</translation>
    </message>
    <message>
      <source>the workbook's sheet to read</source>
      <translation>trang tính cần đọc</translation>
    </message>
    <message>
      <source>the table's decimal mark</source>
      <translation>dấu thập phân của bảng: dấu chấm hoặc dấu phẩy</translation>
    </message>
    <message>
      <source>the text's encoding, such as cp1251</source>
      <translation>bảng mã của văn bản, ví dụ cp1251</translation>
    </message>
    <message>
      <source>when the shot or the earthquake happened, for a table of times of day</source>
      <translation>thời điểm nổ mìn hoặc động đất, cho bảng ghi giờ trong ngày</translation>
    </message>
    <message>
      <source>“{value}” is not a time of day such as 10:00:05.3</source>
      <translation>“{value}” không phải giờ trong ngày dạng 10:00:05.3</translation>
    </message>
    <message>
      <source>“{value}” is not one of km,s  m,ms  m,s  km,ms  ft,ms  ft,s</source>
      <translation>“{value}” không thuộc các giá trị km,s  m,ms  m,s  km,ms  ft,ms  ft,s</translation>
    </message>
    <message>
      <source>“{value}” is not a number</source>
      <translation>“{value}” không phải là số</translation>
    </message>
    <message>
      <source>“{value}” is not a whole number from 1 up</source>
      <translation>“{value}” không phải là số nguyên từ 1 trở lên</translation>
    </message>
    <message>
      <source>Error: {message}</source>
      <translation>Lỗi: {message}</translation>
    </message>
    <message>
      <source>Written: {path}</source>
      <translation>Đã ghi: {path}</translation>
    </message>
    <message numerus="yes">
      <source>Likewise in {count} more [job|jobs]: {names}</source>
      <translation>
        <numerusform>Tương tự ở {count} bài toán khác: {names}</numerusform>
      </translation>
    </message>
    <message>
      <source>a project, an INV1 file, a pick file, or a table of X,T column pairs</source>
      <translation>dự án, tệp INV1, tệp điểm đo hoặc bảng các cặp cột X,T</translation>
    </message>
    <message>
      <source>a file to write; its ending gives the format: {endings}</source>
      <translation>tệp cần ghi; phần mở rộng xác định định dạng: {endings}</translation>
    </message>
    <message>
      <source>Estimating the uncertainty…</source>
      <translation>Đang ước lượng sai số…</translation>
    </message>
    <message>
      <source>print the whole report, not only its summary</source>
      <translation>in toàn bộ báo cáo thay vì chỉ phần tóm tắt</translation>
    </message>
    <message>
      <source>With --report or --json, each job has its own messages in full.</source>
      <translation>Với --report hoặc --json, mỗi bài toán có đầy đủ thông báo riêng.</translation>
    </message>
    <message numerus="yes">
      <source>Inverted {count} [job|jobs], {warned} with warnings; {failed} failed.</source>
      <translation>
        <numerusform>Đã giải {count} bài toán, {warned} bài có cảnh báo; {failed} bài thất bại.</numerusform>
      </translation>
    </message>
    <message>
      <source>Failed: {name}</source>
      <translation>Bị lỗi: {name}</translation>
    </message>
    <message>
      <source>{name}: Hodograph itself failed. Please report this, with the file: {details}</source>
      <translation>{name}: lỗi của chính chương trình Hodograph. Xin báo lỗi này kèm theo tệp: {details}</translation>
    </message>
    <message>
      <source>{file}, job {number}</source>
      <translation>{file}, bài toán {number}</translation>
    </message>
    <message>
      <source>estimate the errors and the band on the velocity curve</source>
      <translation>ước lượng sai số và dải tin cậy của đường cong vận tốc</translation>
    </message>
    <message>
      <source>show how well one, two, three and four layers fit</source>
      <translation>cho biết một, hai, ba và bốn lớp khớp tốt đến đâu</translation>
    </message>
    <message>
      <source>choosing the picks</source>
      <translation>chọn điểm đo</translation>
    </message>
    <message>
      <source>what each column of the table holds, from: {roles}</source>
      <translation>nội dung từng cột của bảng, chọn trong: {roles}</translation>
    </message>
    <message>
      <source>the role of each phase or numbered curve, such as Pg=1,Pn=2,PmP=r1 or 2=r1,3=s1 (s: S wave)</source>
      <translation>vai trò của từng pha hoặc biểu đồ theo số thứ tự, ví dụ Pg=1,Pn=2,PmP=r1 hoặc 2=r1,3=s1 (s: sóng S)</translation>
    </message>
    <message>
      <source>only this shot, counted along the line from 1</source>
      <translation>chỉ điểm nổ này, đếm dọc tuyến từ 1</translation>
    </message>
    <message>
      <source>only this job of an INV1 file, counted from 1</source>
      <translation>chỉ bài toán này của tệp INV1, đếm từ 1</translation>
    </message>
    <message>
      <source>the side of the shot to use</source>
      <translation>phía của điểm nổ cần dùng</translation>
    </message>
    <message>
      <source>Inverting…</source>
      <translation>Đang giải bài toán ngược…</translation>
    </message>
    <message>
      <source>Comparing numbers of layers…</source>
      <translation>Đang so sánh số lớp…</translation>
    </message>
    <message>
      <source>a project, a pick file, or a table of shot, receiver and time</source>
      <translation>dự án, tệp điểm đo, hoặc bảng gồm điểm nổ, máy thu và thời gian</translation>
    </message>
    <message>
      <source>keep the picks whose midpoints lie between these positions, in the file's units</source>
      <translation>giữ các điểm đo có điểm giữa nằm giữa hai vị trí này, theo đơn vị của tệp</translation>
    </message>
    <message>
      <source>make the section smoother or rougher than the picks call for</source>
      <translation>làm mặt cắt trơn hơn hoặc gồ ghề hơn mức số liệu đòi hỏi</translation>
    </message>
    <message>
      <source>parameters, which replace the file's own</source>
      <translation>các tham số, thay cho tham số trong tệp</translation>
    </message>
    <message>
      <source>the known upper layers: thickness, top velocity and base velocity</source>
      <translation>các lớp trên đã biết: bề dày, vận tốc ở nóc và vận tốc ở đáy</translation>
    </message>
    <message>
      <source>the sea floor: position and water depth</source>
      <translation>đáy biển: vị trí và độ sâu nước</translation>
    </message>
    <message>
      <source>the illustrated report</source>
      <translation>báo cáo có hình minh họa</translation>
    </message>
    <message>
      <source>write the illustrated report to this .pdf or .odt file</source>
      <translation>ghi báo cáo có hình minh họa vào tệp .pdf hoặc .odt này</translation>
    </message>
    <message>
      <source>its title (default: the project's)</source>
      <translation>tiêu đề của báo cáo (mặc định: của dự án)</translation>
    </message>
    <message>
      <source>its author</source>
      <translation>tác giả của báo cáo</translation>
    </message>
    <message>
      <source>set it without colour</source>
      <translation>trình bày không dùng màu</translation>
    </message>
    <message>
      <source>leave out its long tables</source>
      <translation>bỏ các bảng dài</translation>
    </message>
    <message>
      <source>usage: </source>
      <translation>cách dùng: </translation>
    </message>
    <message>
      <source>positional arguments</source>
      <translation>đối số theo vị trí</translation>
    </message>
    <message>
      <source>options</source>
      <translation>tùy chọn</translation>
    </message>
    <message>
      <source>show this help message and exit</source>
      <translation>hiện trợ giúp này rồi thoát</translation>
    </message>
    <message>
      <source>%(prog)s: error: %(message)s
</source>
      <translation>%(prog)s: lỗi: %(message)s
</translation>
    </message>
    <message>
      <source>argument %(argument_name)s: %(message)s</source>
      <translation>đối số %(argument_name)s: %(message)s</translation>
    </message>
    <message>
      <source>the following arguments are required: %s</source>
      <translation>thiếu các đối số bắt buộc: %s</translation>
    </message>
    <message>
      <source>unrecognized arguments: %s</source>
      <translation>không nhận ra các đối số: %s</translation>
    </message>
    <message>
      <source>expected one argument</source>
      <translation>cần một giá trị</translation>
    </message>
    <message>
      <source>expected at least one argument</source>
      <translation>cần ít nhất một giá trị</translation>
    </message>
    <message>
      <source>ignored explicit argument %r</source>
      <translation>không dùng giá trị %r ở đây</translation>
    </message>
    <message>
      <source>not allowed with argument %s</source>
      <translation>không được dùng cùng với %s</translation>
    </message>
    <message>
      <source>invalid %(type)s value: %(value)r</source>
      <translation>giá trị không hợp lệ (%(type)s): %(value)r</translation>
    </message>
    <message>
      <source>invalid choice: %(value)r (choose from %(choices)s)</source>
      <translation>lựa chọn không hợp lệ: %(value)r (hãy chọn trong %(choices)s)</translation>
    </message>
    <message>
      <source>the language of messages and reports</source>
      <translation>ngôn ngữ của thông báo và báo cáo</translation>
    </message>
    <message>
      <source>PDF, to hand in</source>
      <translation>PDF, để nộp</translation>
    </message>
    <message>
      <source>OpenDocument, to edit in Word</source>
      <translation>OpenDocument, để sửa trong Word</translation>
    </message>
    <message>
      <source>Save report</source>
      <translation>Lưu báo cáo</translation>
    </message>
    <message>
      <source>Name and organisation</source>
      <translation>Họ tên và đơn vị</translation>
    </message>
    <message>
      <source>Black and white</source>
      <translation>Đen trắng</translation>
    </message>
    <message>
      <source>Add the long tables as an appendix</source>
      <translation>Thêm các bảng dài vào phụ lục</translation>
    </message>
    <message>
      <source>Title</source>
      <translation>Tiêu đề</translation>
    </message>
    <message>
      <source>Author</source>
      <translation>Tác giả</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>Ngày</translation>
    </message>
    <message>
      <source>Language</source>
      <translation>Ngôn ngữ</translation>
    </message>
    <message>
      <source>Format</source>
      <translation>Định dạng</translation>
    </message>
    <message numerus="yes">
      <source>{count} [shot|shots]</source>
      <translation>
        <numerusform>{count} điểm nổ</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>The section fits {count} first [arrival|arrivals] ({shots}) with an RMS misfit of {rms}.</source>
      <translation>
        <numerusform>Mặt cắt khớp {count} sóng đến đầu tiên ({shots}) với độ lệch RMS {rms}.</numerusform>
      </translation>
    </message>
    <message>
      <source>Mean curve</source>
      <translation>Đường cong trung bình</translation>
    </message>
    <message>
      <source>Number of layers</source>
      <translation>Số lớp</translation>
    </message>
    <message>
      <source>Boundaries in the section</source>
      <translation>Các ranh giới trong mặt cắt</translation>
    </message>
    <message>
      <source>Shots</source>
      <translation>Các điểm nổ</translation>
    </message>
    <message>
      <source>Boundary {number} lies from {least} to {most} under the ground, with a median of {usual}. It is deepest near X = {x} {unit}.</source>
      <translation>Ranh giới {number} nằm sâu từ {least} đến {most} dưới mặt đất, trung vị là {usual}. Nó sâu nhất ở gần X = {x} {unit}.</translation>
    </message>
    <message>
      <source>Shot</source>
      <translation>Điểm nổ</translation>
    </message>
    <message>
      <source>Depth</source>
      <translation>Độ sâu</translation>
    </message>
    <message>
      <source>Record no.</source>
      <translation>Số bản ghi</translation>
    </message>
    <message>
      <source>Picks</source>
      <translation>Điểm đo</translation>
    </message>
    <message>
      <source>left out</source>
      <translation>bị loại</translation>
    </message>
    <message>
      <source>Delay</source>
      <translation>Độ trễ</translation>
    </message>
    <message>
      <source>RMS</source>
      <translation>RMS</translation>
    </message>
    <message numerus="yes">
      <source>Read the {count} [warning|warnings] under Messages before relying on this.</source>
      <translation>
        <numerusform>Hãy đọc {count} cảnh báo ở mục Thông báo trước khi dùng kết quả này.</numerusform>
      </translation>
    </message>
    <message>
      <source>Section</source>
      <translation>Mặt cắt</translation>
    </message>
    <message>
      <source>Velocity under the line. The section is blank where no rays pass. It has no ±: those below belong to the mean curve, which is one average for its whole stretch.</source>
      <translation>Vận tốc dưới tuyến. Mặt cắt để trắng ở nơi không có tia đi qua. Mặt cắt không có ±: các giá trị ± bên dưới thuộc về đường cong trung bình, vốn chung cho cả đoạn tuyến của nó.</translation>
    </message>
    <message>
      <source>The mean curve, beside its stretch of the line and the pooled picks.</source>
      <translation>Đường cong trung bình, bên cạnh đoạn tuyến của nó và các điểm đo đã gộp.</translation>
    </message>
    <message>
      <source>The picks with the times computed through the section, and the residuals of each shot.</source>
      <translation>Các điểm đo cùng thời gian tính theo mặt cắt, và độ lệch của từng điểm nổ.</translation>
    </message>
    <message>
      <source>Checkerboard test: a known pattern, and what these shots find of it.</source>
      <translation>Phép thử bàn cờ: mẫu cho trước và phần mà các điểm nổ này khôi phục được.</translation>
    </message>
    <message>
      <source>Parameters of the mean curve</source>
      <translation>Tham số của đường cong trung bình</translation>
    </message>
    <message>
      <source>Velocity section along a line of shots</source>
      <translation>Mặt cắt vận tốc dọc tuyến đo</translation>
    </message>
    <message>
      <source>The section is a tomography of the first arrivals of all the shots. Rays are found as shortest paths and then bent, and the velocities and each shot's delay are fitted by Gauss–Newton steps. Smooth ground and sharp layers compete, and the simplest that explains the picks is kept. The section is shown only where rays cover it. For the mean curve, the picks are corrected to level ground and pooled by offset.</source>
      <translation>Mặt cắt được dựng bằng phương pháp cắt lớp từ sóng đến đầu tiên của mọi điểm nổ. Tia được tìm theo đường đi ngắn nhất rồi uốn chỉnh; vận tốc và độ trễ của từng điểm nổ được khớp bằng các bước Gauss–Newton. Mô hình trơn và mô hình phân lớp được so sánh, và mô hình đơn giản nhất giải thích được số liệu được giữ lại. Mặt cắt chỉ hiện ở nơi có tia đi qua. Để có đường cong trung bình, các điểm đo được hiệu chỉnh về mặt đất bằng và gộp theo khoảng cách.</translation>
    </message>
    <message>
      <source>The curve of velocity against depth assumes that the ground does not change sideways.</source>
      <translation>Đường cong vận tốc theo độ sâu giả thiết môi trường không thay đổi theo phương ngang.</translation>
    </message>
    <message>
      <source>The first arrivals were split into branches automatically.</source>
      <translation>Sóng đến đầu tiên được tự động chia thành các nhánh.</translation>
    </message>
    <message>
      <source>Each travel-time curve is smoothed by a convex spline (Burmin, 2013), and the layers are found from the top down, as in the program INV1 (Burmin et al., 2014): a curved branch by the Herglotz–Wiechert formula, and a straight one as the head wave of a uniform layer.</source>
      <translation>Mỗi biểu đồ thời khoảng được làm trơn bằng spline lồi (Burmin, 2013), và các lớp được xác định từ trên xuống như trong chương trình INV1 (Burmin và nnk., 2014): nhánh cong theo công thức Herglotz–Wiechert, còn nhánh thẳng được coi là sóng đầu của một lớp đồng nhất.</translation>
    </message>
    <message>
      <source>A reflection gives the depth of its boundary and the mean velocity above it.</source>
      <translation>Sóng phản xạ cho độ sâu của ranh giới và vận tốc trung bình phía trên.</translation>
    </message>
    <message>
      <source>Times alone cannot fix the velocities inside a waveguide, so two models are given.</source>
      <translation>Chỉ từ thời gian thì không xác định được vận tốc trong lớp vận tốc thấp, nên có hai mô hình.</translation>
    </message>
    <message>
      <source>The source's depth comes from the inflection of the first branch.</source>
      <translation>Độ sâu nguồn được tìm từ điểm uốn của nhánh thứ nhất.</translation>
    </message>
    <message>
      <source>Times are corrected for the relief of the sea floor.</source>
      <translation>Thời gian đã được hiệu chỉnh địa hình đáy biển.</translation>
    </message>
    <message>
      <source>The Earth's curvature is allowed for by flattening (Gerver and Markushevich, 1967).</source>
      <translation>Độ cong Trái Đất được tính đến bằng phép biến đổi làm phẳng (Gerver và Markushevich, 1967).</translation>
    </message>
    <message>
      <source>The model is then fitted to the picks themselves by least squares.</source>
      <translation>Sau đó mô hình được khớp với chính các điểm đo bằng bình phương tối thiểu.</translation>
    </message>
    <message>
      <source>Blunders are down-weighted.</source>
      <translation>Các sai số thô được giảm trọng số.</translation>
    </message>
    <message>
      <source>Exact ray tracing through the model gives the computed curves and the residuals.</source>
      <translation>Các biểu đồ tính toán và độ lệch có được nhờ dò tia chính xác qua mô hình.</translation>
    </message>
    <message>
      <source>The errors are 90 % intervals, from fits repeated with the picks and the assumptions disturbed. A thin or a slow layer can go unseen in first arrivals, and the errors do not cover that.</source>
      <translation>Sai số là khoảng 90 %, từ các lần khớp lặp lại với số liệu và giả thiết bị làm nhiễu. Một lớp mỏng hoặc vận tốc thấp có thể không lộ ra ở sóng đến đầu tiên, và sai số không tính đến điều đó.</translation>
    </message>
    <message>
      <source>Burmin, V. Yu. (2013). Inverse kinematic problems of seismology: inversion of a discontinuous refracted-wave travel-time curve. In Russian.</source>
      <translation>Burmin, V. Yu. (2013). Các bài toán ngược động học của địa chấn học: nghịch đảo biểu đồ thời khoảng gián đoạn của sóng khúc xạ. Tiếng Nga.</translation>
    </message>
    <message>
      <source>Burmin, V. Yu., Ngo Thi Lu and Tran Viet Phuong (2014). A program for inverting the travel-time curves of refracted and reflected seismic waves in vertically inhomogeneous elastic media, for MS DOS and MS Windows. In Russian.</source>
      <translation>Burmin, V. Yu., Ngo Thi Lu và Tran Viet Phuong (2014). Chương trình nghịch đảo biểu đồ thời khoảng của sóng địa chấn khúc xạ và phản xạ trong môi trường đàn hồi không đồng nhất theo phương thẳng đứng, cho MS DOS và MS Windows. Tiếng Nga.</translation>
    </message>
    <message>
      <source>Gerver, M. L. and Markushevich, V. M. (1967). Finding the velocity of seismic waves from the travel-time curve. Vychislitelnaya Seismologiya 3, 3–51. In Russian.</source>
      <translation>Gerver, M. L. và Markushevich, V. M. (1967). Xác định vận tốc sóng địa chấn từ biểu đồ thời khoảng. Vychislitelnaya Seismologiya 3, 3–51. Tiếng Nga.</translation>
    </message>
    <message>
      <source>d MMMM yyyy</source>
      <translation>'ngày' d 'tháng' M 'năm' yyyy</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Phương pháp</translation>
    </message>
    <message>
      <source>Sources</source>
      <translation>Tài liệu tham khảo</translation>
    </message>
    <message>
      <source>Appendix</source>
      <translation>Phụ lục</translation>
    </message>
    <message>
      <source>Figure {number}.</source>
      <translation>Hình {number}.</translation>
    </message>
    <message>
      <source>The first {shown} of {count} rows. The text report has them all.</source>
      <translation>{shown} dòng đầu trong số {count} dòng. Báo cáo dạng văn bản có đủ tất cả.</translation>
    </message>
    <message>
      <source>Layers</source>
      <translation>Các lớp</translation>
    </message>
    <message>
      <source>Messages</source>
      <translation>Thông báo</translation>
    </message>
    <message>
      <source>Misfit</source>
      <translation>Độ sai khớp</translation>
    </message>
    <message>
      <source>Table 1. Smoothing</source>
      <translation>Bảng 1. Làm trơn</translation>
    </message>
    <message>
      <source>Parameters</source>
      <translation>Tham số</translation>
    </message>
    <message>
      <source>Blunders</source>
      <translation>Sai số thô</translation>
    </message>
    <message>
      <source>Rays through the model. The vertical and horizontal scales differ.</source>
      <translation>Các tia qua mô hình. Tỉ lệ đứng và tỉ lệ ngang khác nhau.</translation>
    </message>
    <message>
      <source>The picks with the curves computed through the model, and under them the residuals.</source>
      <translation>Các điểm đo cùng biểu đồ tính theo mô hình, bên dưới là độ lệch.</translation>
    </message>
    <message>
      <source>The picks with their smoothing splines.</source>
      <translation>Các điểm đo cùng spline làm trơn.</translation>
    </message>
    <message>
      <source>Velocity model from travel-time curves</source>
      <translation>Mô hình vận tốc từ biểu đồ thời khoảng</translation>
    </message>
    <message>
      <source>Velocity against depth.</source>
      <translation>Vận tốc theo độ sâu.</translation>
    </message>
    <message>
      <source>The shaded band is the 90 % interval of the velocity at each depth.</source>
      <translation>Dải tô là khoảng 90 % của vận tốc ở từng độ sâu.</translation>
    </message>
    <message>
      <source>An upright bar is the 90 % interval of a boundary's depth.</source>
      <translation>Vạch đứng là khoảng tin cậy 90 % của độ sâu ranh giới.</translation>
    </message>
    <message>
      <source>Column pair</source>
      <translation>Cặp cột</translation>
    </message>
    <message>
      <source>Row</source>
      <translation>Hàng</translation>
    </message>
    <message>
      <source>T smooth</source>
      <translation>T trơn</translation>
    </message>
    <message>
      <source>T red.</source>
      <translation>T rút gọn</translation>
    </message>
    <message>
      <source>T red. smooth</source>
      <translation>T rút gọn trơn</translation>
    </message>
    <message>
      <source>V apparent</source>
      <translation>V biểu kiến</translation>
    </message>
    <message>
      <source>V average</source>
      <translation>V trung bình</translation>
    </message>
    <message>
      <source>T computed</source>
      <translation>T tính toán</translation>
    </message>
    <message>
      <source>Residual</source>
      <translation>Độ lệch</translation>
    </message>
    <message>
      <source>Angle</source>
      <translation>Góc</translation>
    </message>
    <message>
      <source>Weight</source>
      <translation>Trọng số</translation>
    </message>
    <message>
      <source>Z top</source>
      <translation>Z nóc</translation>
    </message>
    <message>
      <source>Z base</source>
      <translation>Z đáy</translation>
    </message>
    <message>
      <source>V top</source>
      <translation>V nóc</translation>
    </message>
    <message>
      <source>V base</source>
      <translation>V đáy</translation>
    </message>
    <message>
      <source>V low</source>
      <translation>V cận dưới</translation>
    </message>
    <message>
      <source>V high</source>
      <translation>V cận trên</translation>
    </message>
    <message numerus="yes">
      <source>Only {shown} of {count} [row|rows] are shown. The saved report has them all.</source>
      <translation>
        <numerusform>Chỉ hiện {shown} trong {count} hàng. Báo cáo được lưu có đầy đủ.</numerusform>
      </translation>
    </message>
    <message>
      <source>Poisson's ratio</source>
      <translation>Hệ số Poisson</translation>
    </message>
    <message>
      <source>These are the velocities of S waves.</source>
      <translation>Đây là vận tốc của sóng S.</translation>
    </message>
    <message>
      <source>The layers' velocities are those of P waves. Vp and Vs are means over each interval.</source>
      <translation>Vận tốc trong bảng các lớp là của sóng P. Vp và Vs là trung bình trên từng khoảng.</translation>
    </message>
    <message>
      <source>Vp/Vs is given only at depths that the rays of both waves sample.</source>
      <translation>Vp/Vs chỉ được tính ở những độ sâu mà tia của cả hai loại sóng đi tới.</translation>
    </message>
    <message>
      <source>Vs30 = {velocity}, with the half-space carried down to 30 m.</source>
      <translation>Vs30 = {velocity}, với nửa không gian được kéo xuống đến 30 m.</translation>
    </message>
    <message numerus="yes">
      <source>The model fits {count} [pick|picks] with an RMS misfit of {rms}.</source>
      <translation>
        <numerusform>Mô hình khớp {count} điểm đo với sai lệch RMS {rms}.</numerusform>
      </translation>
    </message>
    <message>
      <source>The errors have not been estimated, so do not trust every digit. On the command line, add --uncertainty.</source>
      <translation>Sai số chưa được ước lượng, nên đừng tin mọi chữ số. Trên dòng lệnh, hãy thêm --uncertainty.</translation>
    </message>
    <message>
      <source>The errors could not be estimated, so do not trust every digit.</source>
      <translation>Không ước lượng được sai số, nên đừng tin mọi chữ số.</translation>
    </message>
    <message>
      <source>Layer</source>
      <translation>Lớp</translation>
    </message>
    <message>
      <source>The last layer is a half-space: a head wave gives its velocity, but not its base.</source>
      <translation>Lớp cuối là nửa không gian: sóng đầu cho biết vận tốc của nó, nhưng không cho biết đáy.</translation>
    </message>
    <message>
      <source>&gt; marks a layer whose base the picks do not reach.</source>
      <translation>Dấu &gt; chỉ lớp mà các điểm đo không xác định được đáy.</translation>
    </message>
    <message numerus="yes">
      <source>Of {count} [resampling|resamplings], 90 % lie within the ±.</source>
      <translation>
        <numerusform>Trong {count} lần lấy mẫu lại, 90 % nằm trong phạm vi ±.</numerusform>
      </translation>
    </message>
    <message>
      <source>Where a ± would mislead, their range is given in brackets.</source>
      <translation>Ở chỗ ± dễ gây hiểu sai, khoảng giá trị của chúng được ghi trong ngoặc.</translation>
    </message>
    <message>
      <source>The picks do not fix an unresolved velocity. The one in brackets is only plausible.</source>
      <translation>“Không xác định” nghĩa là các điểm đo không ràng buộc được vận tốc. Giá trị trong ngoặc chỉ là hợp lý.</translation>
    </message>
    <message>
      <source>This is the first of two models that fit equally well.</source>
      <translation>Đây là mô hình thứ nhất trong hai mô hình khớp tốt như nhau.</translation>
    </message>
    <message>
      <source>Reflections are numbered by their branches, so here {pairs}.</source>
      <translation>Sóng phản xạ được đánh số theo nhánh, nên ở đây {pairs}.</translation>
    </message>
    <message>
      <source>“{curve}” ends layer {number}</source>
      <translation>“{curve}” là đáy của lớp {number}</translation>
    </message>
    <message>
      <source>unresolved</source>
      <translation>không xác định</translation>
    </message>
    <message>
      <source>Under branch {branch}: roof at {top}, thickness {thickness}.</source>
      <translation>Dưới nhánh {branch}: nóc ở độ sâu {top}, bề dày {thickness}.</translation>
    </message>
    <message>
      <source>Under branch {branch}: roof at {top}, thickness {thickness}. The answer is not unique: any thickness from {least} to {most} fits.</source>
      <translation>Dưới nhánh {branch}: nóc ở độ sâu {top}, bề dày {thickness}. Nghiệm không duy nhất: mọi bề dày từ {least} đến {most} đều khớp.</translation>
    </message>
    <message>
      <source>Depth {depth}, from the inflection at offset {offset}.</source>
      <translation>Độ sâu {depth}, theo điểm uốn ở khoảng cách {offset}.</translation>
    </message>
    <message>
      <source>The range is the 90 % interval.</source>
      <translation>Trong ngoặc là khoảng tin cậy 90 %.</translation>
    </message>
    <message>
      <source>± is half the 90 % interval.</source>
      <translation>± là một nửa khoảng tin cậy 90 %.</translation>
    </message>
    <message>
      <source>Curve</source>
      <translation>Biểu đồ</translation>
    </message>
    <message>
      <source>Spline RMS</source>
      <translation>RMS spline</translation>
    </message>
    <message>
      <source>Model RMS</source>
      <translation>RMS mô hình</translation>
    </message>
    <message>
      <source>Table 2. Velocity curve</source>
      <translation>Bảng 2. Đường cong vận tốc</translation>
    </message>
    <message>
      <source>Residuals and emergence angles</source>
      <translation>Độ lệch và góc ló</translation>
    </message>
    <message>
      <source>Waveguides</source>
      <translation>Các lớp vận tốc thấp</translation>
    </message>
    <message>
      <source>Source</source>
      <translation>Nguồn</translation>
    </message>
    <message>
      <source>P and S waves</source>
      <translation>Sóng P và S</translation>
    </message>
    <message>
      <source>S waves</source>
      <translation>Sóng S</translation>
    </message>
    <message>
      <source>Reduced time is T − offset / {velocity}.</source>
      <translation>Thời gian rút gọn là T − khoảng cách / {velocity}.</translation>
    </message>
    <message>
      <source>The times are not reduced.</source>
      <translation>Thời gian không được rút gọn.</translation>
    </message>
    <message>
      <source>S is the RMS distance of the picks from the spline.</source>
      <translation>S là độ lệch RMS của các điểm đo so với spline.</translation>
    </message>
    <message>
      <source>H is the depth of a ray's lowest point, V1 and V2 are the velocities just above and below it, and T0 = T − p·ΔX. A row with no offset ΔX is a boundary, with its two-way vertical time.</source>
      <translation>H là độ sâu điểm thấp nhất của tia, V1 và V2 là vận tốc ngay trên và ngay dưới điểm đó, T0 = T − p·ΔX. Hàng có khoảng cách ΔX bằng không là một ranh giới, kèm thời gian truyền thẳng đứng hai chiều.</translation>
    </message>
    <message>
      <source>Model {number}</source>
      <translation>Mô hình {number}</translation>
    </message>
    <message>
      <source>The angle is from the vertical, at the receiver. A residual is observed minus computed time.</source>
      <translation>Góc ló tính từ phương thẳng đứng, tại máy thu. Độ lệch là thời gian quan sát trừ thời gian tính toán.</translation>
    </message>
    <message>
      <source>the likeliest</source>
      <translation>hợp lý nhất</translation>
    </message>
    <message>
      <source>also possible</source>
      <translation>cũng có thể</translation>
    </message>
    <message>
      <source>too few</source>
      <translation>quá ít</translation>
    </message>
    <message>
      <source>more than the picks show</source>
      <translation>nhiều hơn số liệu cho thấy</translation>
    </message>
    <message>
      <source>Uniform layers are fitted to the first arrivals alone, without blunders or known facts.</source>
      <translation>Các lớp đồng nhất chỉ được khớp theo sóng đến đầu tiên, không tính sai số thô và dữ kiện đã biết.</translation>
    </message>
    <message>
      <source>The layers are fitted to the first arrivals alone, without blunders or known facts. They may have gradients, so a few can fit as closely as many; the likeliest needs the least freedom.</source>
      <translation>Các lớp chỉ được khớp theo sóng đến đầu tiên, không tính sai số thô và dữ kiện đã biết. Chúng có thể có gradient nên ít lớp vẫn có thể khớp sát như nhiều lớp; mô hình hợp lý nhất là mô hình cần ít bậc tự do nhất.</translation>
    </message>
    <message numerus="yes">
      <source>The model follows the {count} [branch|branches] that the interpreter gave, with any later arrivals in them. This table asks something else: how many layers the first arrivals alone would show, if nobody had said which wave each pick is.</source>
      <translation>
        <numerusform>Mô hình theo {count} nhánh do người minh giải đưa ra, kể cả các sóng đến sau trong đó. Bảng này trả lời một câu hỏi khác: chỉ riêng các sóng đến đầu tiên sẽ cho thấy bao nhiêu lớp, nếu không biết mỗi điểm đo thuộc sóng nào.</numerusform>
      </translation>
    </message>
    <message>
      <source>Warning: {message}</source>
      <translation>Cảnh báo: {message}</translation>
    </message>
    <message>
      <source>Note: {message}</source>
      <translation>Ghi chú: {message}</translation>
    </message>
    <message>
      <source>Geometry</source>
      <translation>Hình học</translation>
    </message>
    <message>
      <source>Source position X</source>
      <translation>Vị trí nguồn X</translation>
    </message>
    <message>
      <source>Source depth</source>
      <translation>Độ sâu nguồn</translation>
    </message>
    <message>
      <source>Inflection at X</source>
      <translation>X của điểm uốn</translation>
    </message>
    <message>
      <source>Velocity at the surface</source>
      <translation>Vận tốc tại bề mặt</translation>
    </message>
    <message>
      <source>Water velocity</source>
      <translation>Vận tốc trong nước</translation>
    </message>
    <message>
      <source>Times in the tables are reduced by</source>
      <translation>Vận tốc rút gọn trong bảng</translation>
    </message>
    <message>
      <source>Reduction of plots and reports</source>
      <translation>Vận tốc rút gọn của đồ thị và báo cáo</translation>
    </message>
    <message>
      <source>Refine against the picks</source>
      <translation>Tinh chỉnh theo điểm đo</translation>
    </message>
    <message>
      <source>Waveguides under branches</source>
      <translation>Lớp vận tốc thấp dưới các nhánh</translation>
    </message>
    <message>
      <source>Lowest velocity in a waveguide</source>
      <translation>Vận tốc nhỏ nhất trong lớp vận tốc thấp</translation>
    </message>
    <message>
      <source>Split into branches automatically</source>
      <translation>Tự động chia nhánh</translation>
    </message>
    <message>
      <source>Down-weight blunders</source>
      <translation>Giảm trọng số của sai số thô</translation>
    </message>
    <message>
      <source>Smoothing (0 is automatic)</source>
      <translation>Làm trơn (0 là tự động)</translation>
    </message>
    <message>
      <source>Compute reflected waves</source>
      <translation>Tính sóng phản xạ</translation>
    </message>
    <message>
      <source>Time shift (how late every pick is)</source>
      <translation>Độ dịch thời gian (mọi điểm đo trễ bao nhiêu)</translation>
    </message>
    <message>
      <source>Unseen lateral change, per cent</source>
      <translation>Biến đổi ngang không thấy được, phần trăm</translation>
    </message>
    <message>
      <source>Each layer has one velocity</source>
      <translation>Mỗi lớp có một vận tốc</translation>
    </message>
    <message>
      <source>Known facts</source>
      <translation>Dữ kiện đã biết</translation>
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
      <source>Common boundaries for P and S waves</source>
      <translation>Ranh giới chung cho sóng P và S</translation>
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
      <source>Offsets and times, X(p) and T(p)</source>
      <translation>Khoảng cách và thời gian, X(p) và T(p)</translation>
    </message>
    <message>
      <source>Offsets alone, X(p)</source>
      <translation>Chỉ khoảng cách, X(p)</translation>
    </message>
    <message>
      <source>automatic</source>
      <translation>tự động</translation>
    </message>
    <message>
      <source>found: {shift}</source>
      <translation>tìm được: {shift}</translation>
    </message>
    <message>
      <source>Known fact {number}</source>
      <translation>Dữ kiện {number}</translation>
    </message>
    <message>
      <source>Known layers</source>
      <translation>Các lớp đã biết</translation>
    </message>
    <message>
      <source>Sea-floor points</source>
      <translation>Số điểm đáy biển</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>có</translation>
    </message>
    <message>
      <source>no</source>
      <translation>không</translation>
    </message>
    <message>
      <source>Results</source>
      <translation>Kết quả</translation>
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
      <source>Refracted S waves</source>
      <translation>Sóng S khúc xạ</translation>
    </message>
    <message>
      <source>Reflected S waves</source>
      <translation>Sóng S phản xạ</translation>
    </message>
    <message>
      <source>Sea floor</source>
      <translation>Đáy biển</translation>
    </message>
    <message>
      <source>Other shots</source>
      <translation>Các điểm nổ khác</translation>
    </message>
    <message>
      <source>Ground</source>
      <translation>Mặt đất</translation>
    </message>
    <message>
      <source>Elevation</source>
      <translation>Độ cao</translation>
    </message>
    <message>
      <source>Parameter</source>
      <translation>Tham số</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Giá trị</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>Đơn vị</translation>
    </message>
    <message>
      <source>Key</source>
      <translation>Khóa</translation>
    </message>
    <message>
      <source>excluded</source>
      <translation>bị loại</translation>
    </message>
    <message>
      <source>Water depth</source>
      <translation>Độ sâu nước</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>Mô hình</translation>
    </message>
    <message>
      <source>90 % band</source>
      <translation>Dải 90 %</translation>
    </message>
    <message>
      <source>{quantity}: from</source>
      <translation>{quantity}: từ</translation>
    </message>
    <message>
      <source>{quantity}: to</source>
      <translation>{quantity}: đến</translation>
    </message>
    <message>
      <source>Unresolved velocity</source>
      <translation>Vận tốc không xác định được</translation>
    </message>
    <message numerus="yes">
      <source>There is no job {number}. This file holds {count} [job|jobs].</source>
      <translation>
        <numerusform>Không có bài toán {number}. Tệp này có {count} bài toán.</numerusform>
      </translation>
    </message>
    <message>
      <source>The name “{file}” does not tell which format to write. End it with one of: {endings}</source>
      <translation>Tên “{file}” không cho biết cần ghi theo định dạng nào. Hãy dùng một trong các phần mở rộng: {endings}</translation>
    </message>
    <message>
      <source>“{file}” is the file being read. Choose another name, so that the picks are kept.</source>
      <translation>“{file}” chính là tệp đang đọc. Hãy chọn tên khác để giữ lại các điểm đo.</translation>
    </message>
    <message>
      <source>“{file}” was not written: there is no model yet.</source>
      <translation>Chưa ghi “{file}”: chưa có mô hình.</translation>
    </message>
    <message>
      <source>The picks have changed since the last result. Press Start, then save the report.</source>
      <translation>Số liệu đã thay đổi sau lần tính gần nhất. Hãy nhấn Bắt đầu rồi lưu báo cáo.</translation>
    </message>
    <message>
      <source>Two models fit equally well. The second is in “{file}”.</source>
      <translation>Hai mô hình khớp tốt như nhau. Mô hình thứ hai nằm trong “{file}”.</translation>
    </message>
    <message>
      <source>Only the P velocities down to {depth:length} come from the model. Vs, the density and everything deeper are filler that the format requires.</source>
      <translation>Chỉ vận tốc sóng P đến độ sâu {depth:length} là lấy từ mô hình. Vs, mật độ và toàn bộ phần sâu hơn là giá trị điền thêm theo yêu cầu của định dạng.</translation>
    </message>
    <message>
      <source>Only the P velocities come from the model. Vs and the density are filler that the format requires.</source>
      <translation>Chỉ vận tốc sóng P là lấy từ mô hình. Vs và mật độ là giá trị điền thêm theo yêu cầu của định dạng.</translation>
    </message>
    <message>
      <source>The model was found for a flat Earth, but programs read this format as a sphere, so their times at long offsets will be earlier. To avoid that, invert with a spherical geometry.</source>
      <translation>Mô hình được tìm cho Trái Đất phẳng, nhưng các chương trình đọc định dạng này như hình cầu, nên thời gian của chúng ở khoảng cách lớn sẽ sớm hơn. Để tránh điều đó, hãy giải với hình học cầu.</translation>
    </message>
    <message>
      <source>There is no model yet, so the workbook holds only the picks and the parameters.</source>
      <translation>Chưa có mô hình nên sổ tính chỉ chứa các điểm đo và tham số.</translation>
    </message>
    <message>
      <source>The sheet “{sheet}” is cut short at Excel's last row. The report has all the rows.</source>
      <translation>Trang tính “{sheet}” bị cắt ở hàng cuối cùng của Excel. Báo cáo có đủ các hàng.</translation>
    </message>
    <message>
      <source>This workbook was written by Hodograph, but its hidden sheet “hodograph” is damaged or from a newer release. Delete that sheet to open the picks as a plain table.</source>
      <translation>Sổ tính này do Hodograph ghi, nhưng trang ẩn “hodograph” bị hỏng hoặc thuộc phiên bản mới hơn. Hãy xóa trang đó để mở các điểm đo như một bảng thường.</translation>
    </message>
    <message>
      <source>This workbook was written by Hodograph, but its sheet “{sheet}” has been deleted. Restore it, or copy the picks to a new workbook.</source>
      <translation>Sổ tính này do Hodograph ghi, nhưng trang “{sheet}” đã bị xóa. Hãy khôi phục trang đó hoặc chép các điểm đo sang sổ tính mới.</translation>
    </message>
    <message>
      <source>Cell {cell} on the sheet “{sheet}” must hold a number, not “{text}”.</source>
      <translation>Ô {cell} trên trang “{sheet}” phải chứa số, không phải “{text}”.</translation>
    </message>
    <message>
      <source>Cell {cell} on the sheet “{sheet}” does not fit the layout: each curve needs a column headed X and then one headed T. Keep other columns on a sheet of their own.</source>
      <translation>Ô {cell} trên trang “{sheet}” không đúng bố cục: mỗi biểu đồ cần một cột có tiêu đề X rồi một cột có tiêu đề T. Hãy để các cột khác trên một trang riêng.</translation>
    </message>
    <message>
      <source>The sheet “{sheet}” asks for distances in degrees, but the picks are in metres. Set the geometry back, and change it in Hodograph.</source>
      <translation>Trang “{sheet}” yêu cầu khoảng cách theo độ, nhưng các điểm đo lại theo mét. Hãy đặt lại hình học như cũ rồi đổi nó trong Hodograph.</translation>
    </message>
    <message>
      <source>Cell {cell} on the sheet “{sheet}” must name a parameter, not “{text}”.</source>
      <translation>Ô {cell} trên trang “{sheet}” phải chứa khóa của một tham số, không phải “{text}”.</translation>
    </message>
    <message>
      <source>{name}: {problem}</source>
      <translation>{name}: {problem}</translation>
    </message>
    <message>
      <source>“{file}” holds no model: it needs at least two rows of depth and velocity.</source>
      <translation>“{file}” không chứa mô hình: cần ít nhất hai hàng độ sâu và vận tốc.</translation>
    </message>
    <message>
      <source>Line {line} of “{file}” must begin with a depth and a velocity above zero: “{text}”.</source>
      <translation>Dòng {line} của “{file}” phải bắt đầu bằng độ sâu và một vận tốc dương: “{text}”.</translation>
    </message>
    <message>
      <source>The depth in line {line} of “{file}” is less than the one before it.</source>
      <translation>Độ sâu ở dòng {line} của “{file}” nhỏ hơn độ sâu trước đó.</translation>
    </message>
  </context>
</TS>
