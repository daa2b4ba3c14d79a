window.dash_clientside = {
  ...window.dash_clientside,
  bikes: {
    readVoucher() {
      const voucher = JSON.parse(sessionStorage.getItem('voucher'));
      return voucher.percent; // fails on purpose: no voucher is stored
    },
  },
};
